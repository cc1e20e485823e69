import { batchesOf, type Table } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import { isWorthReadingAhead, keysAhead } from './ahead/keys-ahead.ts';
import type { Stretch } from './ahead/messages.ts';
import type { KeyBatch } from './key-batch.ts';
import { type KeyOptions, KeyReader } from './key-reader.ts';

/** A pass that needs only a table's keys, which come in `keys`. Afterwards `keys` is of no more use. */
export async function* keysOf(
  table: Table,
  options: KeyOptions,
  keys: KeyBatch,
  progress: Progress,
): AsyncGenerator<Stretch> {
  // Only this thread knows the sheet rows that a draft's rows had in the source.
  if (isWorthReadingAhead(table) && !table.origins) {
    for await (const stretch of keysAhead(table, options, keys)) {
      progress.advance(stretch.byteLength);
      yield stretch;
    }
    return;
  }
  const reader = new KeyReader(options);
  for await (const batch of batchesOf(table, progress, reader.wantedCells)) {
    reader.read(batch, keys);
    yield batch;
  }
}
