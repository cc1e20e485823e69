import { type RecordCursor, recordEnd, valueStart } from '../keys/sort-records.ts';
import { Sorter } from '../keys/sorter.ts';
import { asciiBytes } from '../tables/encodings.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, dataOf } from '../tables/table.ts';
import { ByteBuilder, copyBytes } from '../work/byte-builder.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import { type Draft, type DraftOptions, writeDraft } from './draft.ts';
import type { WriteKey } from './stage.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

type Sorting = DraftOptions & { budget: MemoryBudget };

// A sorted value is the row's three numbers of origin, the length of its line end, and then its bytes.
const LINE_END_AT = 12;
const ROW_AT = 13;

/** Puts rows in a sorter, and takes them out in order. */
class RowSorter {
  isInOrder = true;
  readonly #sorter: Sorter;
  readonly #writeKey: WriteKey;
  readonly #out = new ByteBuilder();
  #key = new ByteBuilder();
  #previous = new ByteBuilder();

  constructor(sorter: Sorter, writeKey: WriteKey) {
    this.#sorter = sorter;
    this.#writeKey = writeKey;
  }

  add(batch: RowBatch): void {
    const { unitBytes } = batch.codec;
    for (let row = 0; row < batch.count; row++) {
      const key = this.#key;
      key.length = 0;
      this.#writeKey(batch, row, key);
      const start = batch.starts[row] * unitBytes;
      const end = batch.ends[row] * unitBytes;
      const at = this.#sorter.place(key, ROW_AT + end - start);
      const { view } = this.#sorter;
      view.setUint32(at, batch.rows[row]);
      view.setUint32(at + 4, batch.sheetRows[row]);
      view.setUint32(at + 8, batch.lines[row]);
      view.setUint8(at + LINE_END_AT, batch.ends[row] - batch.contentEnd(row));
      copyBytes(batch.view, start, end, view, at + ROW_AT);
      if (!this.isInOrder) continue;
      this.isInOrder = this.#previous.written().compare(key.written()) <= 0;
      this.#key = this.#previous;
      this.#previous = key;
    }
  }

  /** Writes a sorted row in the place of each of the batch's, so that blank lines stay where they are. */
  replace(batch: RowBatch, records: RecordCursor, draft: Draft, tableBytes: number): void {
    const { layout, codec } = batch;
    const { unitBytes } = codec;
    const out = this.#out;
    let copied = 0;
    for (let row = 0; row < batch.count && records.next(); row++) {
      if (batch.starts[row] * unitBytes > copied) out.copy(batch.view, copied, batch.starts[row] * unitBytes);
      copied = batch.ends[row] * unitBytes;
      const { view } = records;
      const at = valueStart(view, records.at);
      const end = recordEnd(view, records.at);
      const lineEndBytes = view.getUint8(at + LINE_END_AT) * unitBytes;
      // The draft must see where a blank row begins, in case the row above ends in CR.
      if (end - at - ROW_AT === lineEndBytes) this.#flush(draft);
      draft.noteOrigin(view.getUint32(at), view.getUint32(at + 4), view.getUint32(at + 8));
      out.copy(view, at + ROW_AT, end);
      const isLast = batch.offset + copied + unitBytes > tableBytes;
      if (lineEndBytes === 0 && !isLast) out.add(asciiBytes(layout, layout.lineEnd));
    }
    out.copy(batch.view, copied, batch.byteLength);
    this.#flush(draft);
  }

  #flush(draft: Draft): void {
    draft.write(this.#out.written());
    this.#out.length = 0;
  }
}

export async function sortRows(file: WorkingFile, writeKey: WriteKey, context: Sorting): Promise<void> {
  context.progress.describe(`Sorting ${file.path}`);
  file.isReordered = true;
  const { table } = file;
  const sorter = new Sorter(context);
  const rows = new RowSorter(sorter, writeKey);
  try {
    for await (const batch of batchesOf(dataOf(table), context.progress)) rows.add(batch);
    if (rows.isInOrder) return context.progress.advance(table.bytes);
    const sorted = await writeDraft(table, context, async (draft) => {
      await draft.copyStart(table.layout.dataStart.offset, 0);
      const records = sorter.records();
      for await (const batch of batchesOf(table, context.progress, 0)) {
        if (batch.part === 'data') rows.replace(batch, records, draft, table.bytes);
        else draft.writeRows([batch.bytes.subarray(0, batch.byteLength)], batch);
      }
    });
    adoptDraft(file, sorted);
  } finally {
    sorter.remove();
  }
}
