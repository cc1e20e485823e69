import type { StepOf } from '../../../../shared/recipe/recipe.ts';
import { LongKeys } from '../../../keys/long-keys.ts';
import { Sorter } from '../../../keys/sorter.ts';
import { asciiBytes, type Draft, writeDraft } from '../../../tables/draft.ts';
import type { RowBatch } from '../../../tables/row-batch.ts';
import { batchesOf, ORIGIN_WORDS } from '../../../tables/table.ts';
import { bytesOf } from '../../../work/file-io.ts';
import type { StepContext } from '../../step-context.ts';
import { adoptDraft, eachFile, type WorkingFile, type WorkingFiles } from '../../working-file.ts';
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

function* keyPiecesOf(batch: RowBatch, row: number, orders: ColumnOrder[]): Generator<string> {
  for (const order of orders) yield* order.keyPiecesOf(batch, row);
}

function keyOf(batch: RowBatch, row: number, orders: ColumnOrder[], longKeys: LongKeys): string {
  if (batch.isLong(row)) return longKeys.keyOf(keyPiecesOf(batch, row, orders));
  return longKeys.keyOf(orders.reduce((joined, order) => joined + order.keyOf(batch, row), ''));
}

/** Returns whether the rows were in order already. */
async function fillSorter(
  file: WorkingFile,
  orders: ColumnOrder[],
  { sorter, longKeys }: { sorter: Sorter; longKeys: LongKeys },
  context: StepContext,
): Promise<boolean> {
  const head = new Uint32Array(HEAD_WORDS);
  const headBytes = bytesOf(head);
  let previous = '';
  let isInOrder = true;
  for await (const batch of batchesOf(file.table, context.progress)) {
    for (let row = 0; row < batch.count; row++) {
      const key = keyOf(batch, row, orders, longKeys);
      isInOrder &&= longKeys.compare(previous, key) <= 0;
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

export async function sort(step: StepOf<'sort'>, files: WorkingFiles, context: StepContext): Promise<void> {
  context.progress.expect(files.bytes * 2);
  await eachFile(files, async (file) => {
    const orders = step.by.map((by) => new ColumnOrder(file.table, by));
    context.progress.describe(`Sorting ${file.path}`);
    await settleConventions(file, orders, context);
    const longKeys = new LongKeys(context.scratch);
    const sorter = new Sorter(context, longKeys);
    try {
      const isInOrder = await fillSorter(file, orders, { sorter, longKeys }, context);
      file.warnings.push(...orders.flatMap((order) => order.warnings));
      if (isInOrder) return context.progress.advance(file.table.bytes);
      adoptDraft(file, await writeDraft(file.table, context, (draft) => writeSorted(file, sorter, draft, context)));
    } finally {
      sorter.remove();
      longKeys.remove();
    }
  });
}
