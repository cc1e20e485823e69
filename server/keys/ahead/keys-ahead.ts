import { on } from 'node:events';
import { ProblemError } from '../../../shared/problems.ts';
import { withoutParts } from '../../tables/parts/parts.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { Table } from '../../tables/table.ts';
import { hasSecondCore, helperThread } from '../../work/helper-thread.ts';
import { KeyBatch } from '../key-batch.ts';
import { type KeyOptions, KeyReader } from '../key-reader.ts';
import type { Delivery, Order, Stretch, Tray } from './messages.ts';

/** A smaller table is read in about the time that a thread takes to start. */
const WORTH_A_THREAD_BYTES = 32 * 2 ** 20;
const BATCHES_AHEAD = 6;
/** About as many as are read while the thread starts. */
const OWN_BATCHES = 32;

export const isWorthReadingAhead = ({ bytes }: Table): boolean => bytes >= WORTH_A_THREAD_BYTES && hasSecondCore();

/** The keys of the first so many batches. */
function* ownKeys(file: Order['file'], options: KeyOptions, keys: KeyBatch, batches: number): Generator<Stretch> {
  const reader = new KeyReader(options);
  let number = 0;
  for (const batch of withoutParts(scanFile(file, { ...file, wantedCells: reader.wantedCells }), file.hiddenParts)) {
    reader.read(batch, keys);
    yield batch;
    if (++number === batches) return;
  }
}

/**
 * Fills `keys` for each batch that `batchesOf` would give, while another core reads on. Afterwards `keys` is of no more
 * use. The keys of a draft have its own sheet rows, and not the source's. With a `table`, that core looks them up too.
 */
export async function* keysAhead(
  file: Order['file'],
  options: KeyOptions,
  keys: KeyBatch,
  { table, ownBatches = OWN_BATCHES }: Pick<Order, 'table'> & { ownBatches?: number } = {},
): AsyncGenerator<Stretch> {
  const { name, location, layout, until, rowBreaks, tolerant, parts, hiddenParts } = file;
  const workerData: Order = {
    file: { name, location, layout, until, rowBreaks, tolerant, parts, hiddenParts },
    options,
    hashMask: keys.hashMask,
    skipped: ownBatches,
    table,
  };
  const thread = helperThread('key-thread', workerData);
  const handOver = ({ words, starts }: Tray): void =>
    thread.postMessage({ words, starts }, [words.buffer, starts.buffer]);
  // Listening begins now, so that neither a delivery nor a failure comes unheard.
  const deliveries = on(thread, 'message') as AsyncIterable<[Delivery]>;
  try {
    for (let batch = 0; batch < BATCHES_AHEAD; batch++) handOver(new KeyBatch());
    yield* ownKeys(file, options, keys, ownBatches);
    for await (const [delivery] of deliveries) {
      if ('problem' in delivery) throw ProblemError.from(delivery.problem);
      if ('layout' in delivery) {
        // Reading may have settled the encoding.
        Object.assign(layout, delivery.layout);
        return;
      }
      keys.use(delivery, delivery.keyCount);
      yield delivery.stretch;
      handOver(keys);
    }
  } finally {
    await thread.terminate();
  }
}
