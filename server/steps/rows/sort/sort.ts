import type { StepOf } from '../../../../shared/recipe/recipe.ts';
import { Sorter } from '../../../keys/sorter.ts';
import { asciiBytes, type Draft, writeDraft } from '../../../tables/draft.ts';
import { batchesOf, ORIGIN_WORDS } from '../../../tables/table.ts';
import { bytesOf } from '../../../work/file-io.ts';
import type { StepContext } from '../../step-context.ts';
import { adoptDraft, bytesOfTables, eachFile, type WorkingFile } from '../../working-file.ts';
import { ColumnOrder } from './column-order.ts';

// A sorted value is the row's origin, whether it has a line end, and then its bytes.
const HEAD_WORDS = ORIGIN_WORDS + 1;

async function settleConventions(file: WorkingFile, orders: ColumnOrder[], context: StepContext): Promise<void> {
  const unsettled = orders.filter((order) => order.needsEvidence);
  if (unsettled.length === 0) return;
  context.progress.expect(file.table.bytes);
  for await (const batch of batchesOf(file.table, context.progress)) {
    for (const order of unsettled) order.gatherEvidence(batch);
  }
  for (const order of unsettled) order.settle();
}

/** Returns whether the rows were in order already. */
async function fillSorter(
  file: WorkingFile,
  orders: ColumnOrder[],
  sorter: Sorter,
  context: StepContext,
): Promise<boolean> {
  const head = new Uint32Array(HEAD_WORDS);
  const headBytes = bytesOf(head);
  let previous = '';
  let isInOrder = true;
  for await (const batch of batchesOf(file.table, context.progress)) {
    for (let row = 0; row < batch.count; row++) {
      const key = orders.reduce((joined, order) => joined + order.keyOf(batch, row), '');
      isInOrder &&= previous <= key;
      previous = key;
      head.set([batch.rows[row], batch.sheetRows[row], batch.lines[row], batch.ends[row] - batch.contentEnd(row)]);
      sorter.add(key, headBytes, batch.rowBytes(row));
    }
  }
  return isInOrder;
}

/** Walks the table again and puts a sorted row in the place of each, so that blank lines stay where they are. */
async function writeSorted(file: WorkingFile, sorter: Sorter, draft: Draft, context: StepContext): Promise<void> {
  const { layout, bytes: tableBytes } = file.table;
  const lineEnd = asciiBytes(layout, layout.lineEnd);
  const values = sorter.sorted();
  const head = new Uint32Array(HEAD_WORDS);
  await draft.copyStart(layout.dataStart.offset, 0);
  for await (const batch of batchesOf(file.table, context.progress)) {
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

export async function sort(step: StepOf<'sort'>, files: WorkingFile[], context: StepContext): Promise<void> {
  context.progress.expect(bytesOfTables(files) * 2);
  await eachFile(files, async (file) => {
    const orders = step.by.map((by) => new ColumnOrder(file.table, by));
    context.progress.describe(`Sorting ${file.path}`);
    await settleConventions(file, orders, context);
    const sorter = new Sorter(context);
    try {
      const isInOrder = await fillSorter(file, orders, sorter, context);
      file.warnings.push(...orders.flatMap((order) => order.warnings));
      if (isInOrder) return context.progress.advance(file.table.bytes);
      adoptDraft(file, await writeDraft(file.table, context, (draft) => writeSorted(file, sorter, draft, context)));
    } finally {
      sorter.remove();
    }
  });
}
