import { Sorter } from '../keys/sorter.ts';
import { asciiBytes } from '../tables/encodings.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, dataOf, ORIGIN_WORDS } from '../tables/table.ts';
import { bytesOf } from '../work/file-io.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import { type Draft, type DraftOptions, writeDraft } from './draft.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

type KeyOf = (batch: RowBatch, row: number) => string;
type Sorting = DraftOptions & { budget: MemoryBudget };

// A sorted value is the row's origin, whether it has a line end, and then its bytes.
const HEAD_WORDS = ORIGIN_WORDS + 1;

/** Returns whether the rows were in order already. */
async function fillSorter(file: WorkingFile, keyOf: KeyOf, sorter: Sorter, context: Sorting): Promise<boolean> {
  const head = new Uint32Array(HEAD_WORDS);
  const headBytes = bytesOf(head);
  let previous = '';
  let isInOrder = true;
  for await (const batch of batchesOf(dataOf(file.table), context.progress)) {
    for (let row = 0; row < batch.count; row++) {
      const key = keyOf(batch, row);
      isInOrder &&= previous <= key;
      previous = key;
      head.set([batch.rows[row], batch.sheetRows[row], batch.lines[row], batch.ends[row] - batch.contentEnd(row)]);
      sorter.add(key, headBytes, batch.rowBytes(row));
    }
  }
  return isInOrder;
}

/** Walks the table again and puts a sorted row in the place of each, so that blank lines stay where they are. */
async function writeSorted(file: WorkingFile, sorter: Sorter, draft: Draft, context: Sorting): Promise<void> {
  const { layout, bytes: tableBytes } = file.table;
  const lineEnd = asciiBytes(layout, layout.lineEnd);
  const values = sorter.sorted();
  const head = new Uint32Array(HEAD_WORDS);
  await draft.copyStart(layout.dataStart.offset, 0);
  for await (const batch of batchesOf(file.table, context.progress)) {
    if (batch.part !== 'data') {
      draft.writeRows([batch.bytes.subarray(0, batch.byteLength)], batch);
      continue;
    }
    const { unitBytes } = batch.codec;
    let written = 0;
    for (let row = 0; row < batch.count; row++) {
      if (batch.starts[row] * unitBytes > written)
        draft.write(batch.bytes.subarray(written, batch.starts[row] * unitBytes));
      written = batch.ends[row] * unitBytes;
      const value = values.next().value as Buffer;
      value.copy(bytesOf(head));
      const [sourceRow, sheetRow, line, hasLineEnd] = head;
      draft.noteOrigin(sourceRow, sheetRow, line);
      const rowBytes = value.subarray(head.byteLength);
      const isLast = batch.offset + written + unitBytes > tableBytes;
      draft.write(hasLineEnd || isLast ? rowBytes : Buffer.concat([rowBytes, lineEnd]));
    }
    draft.write(batch.bytes.subarray(written, batch.byteLength));
  }
}

export async function sortRows(file: WorkingFile, keyOf: KeyOf, context: Sorting): Promise<void> {
  context.progress.describe(`Sorting ${file.path}`);
  file.isReordered = true;
  const sorter = new Sorter(context);
  try {
    if (await fillSorter(file, keyOf, sorter, context)) return context.progress.advance(file.table.bytes);
    adoptDraft(file, await writeDraft(file.table, context, (draft) => writeSorted(file, sorter, draft, context)));
  } finally {
    sorter.remove();
  }
}
