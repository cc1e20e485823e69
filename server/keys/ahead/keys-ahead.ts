import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ProblemError } from '../../../shared/problems.ts';
import { scanFile, type TextFile } from '../../tables/scan-file.ts';
import { KeyBatch } from '../key-batch.ts';
import { type KeyOptions, KeyReader } from '../key-reader.ts';
import type { Delivery, Order, Stretch, Tray } from './messages.ts';

/** Threads cannot load TypeScript, so tests of the source use the built one. */
const THREAD = new URL(
  import.meta.url.endsWith('.ts') ? '../../../dist/server/key-thread.js' : 'key-thread.js',
  import.meta.url,
);
const BATCHES_AHEAD = 6;
/** About as many as are read while the thread starts. */
const OWN_BATCHES = 32;

function* firstKeys(file: TextFile, options: KeyOptions, keys: KeyBatch, batches: number): Generator<Stretch> {
  const reader = new KeyReader(options);
  let left = batches;
  for (const batch of scanFile(file)) {
    reader.read(batch, keys);
    yield batch;
    if (--left === 0) return;
  }
}

/** Fills `keys` for each batch of a file's rows, while another core reads on. Afterwards `keys` is of no more use. */
export async function* keysAhead(
  file: TextFile,
  options: KeyOptions,
  keys: KeyBatch,
  ownBatches = OWN_BATCHES,
): AsyncGenerator<Stretch> {
  const { name, location, layout } = file;
  const workerData: Order = { file: { name, location, layout }, options, hashMask: keys.hashMask, skipped: ownBatches };
  const thread = new Worker(THREAD, { workerData, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 6 } });
  const handOver = ({ words, starts }: Tray): void =>
    thread.postMessage({ words, starts }, [words.buffer, starts.buffer]);
  // Listening begins now, so that neither a delivery nor a failure comes unheard.
  const deliveries = on(thread, 'message') as AsyncIterable<[Delivery]>;
  try {
    for (let batch = 0; batch < BATCHES_AHEAD; batch++) handOver(new KeyBatch());
    yield* firstKeys(file, options, keys, ownBatches);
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
