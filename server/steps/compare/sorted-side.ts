import { HASH, KeyBatch } from '../../keys/key-batch.ts';
import { type KeyOptions, KeyReader } from '../../keys/key-reader.ts';
import { compareKeys, KEY_AT, type RecordCursor, recordEnd, valueStart } from '../../keys/sort-records.ts';
import type { Sorter } from '../../keys/sorter.ts';
import { RowBatch } from '../../tables/row-batch.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import { ByteBuilder, copyBytes, viewOf } from '../../work/byte-builder.ts';
import type { StepContext } from '../step-context.ts';

// A sorted value is the row's position, its sheet row, and then its bytes without the line end.
const ROW_AT = 8;

export interface Row {
  position: number;
  sheetRow: number;
  cells: string[];
}

/** Any order serves that brings equal keys together, and that of their hashes is the quickest to sort. */
function addRows(batch: RowBatch, keys: KeyBatch, sorter: Sorter): void {
  const keyBytes = viewOf(keys.bytes);
  const key = new ByteBuilder();
  const { unitBytes } = batch.codec;
  for (let row = 0; row < batch.count; row++) {
    key.length = 0;
    key.addWord(keys.field(row, HASH));
    key.copy(keyBytes, keys.keyStart(row), keys.keyEnd(row));
    const start = batch.starts[row] * unitBytes;
    const end = batch.contentEnd(row) * unitBytes;
    const at = sorter.place(key, ROW_AT + end - start);
    sorter.view.setUint32(at, batch.position + row);
    sorter.view.setUint32(at + 4, batch.sheetRows[row]);
    copyBytes(batch.view, start, end, sorter.view, at + ROW_AT);
  }
}

export async function sortSide(table: Table, options: KeyOptions, sorter: Sorter, context: StepContext): Promise<void> {
  const reader = new KeyReader({ ...options, includesBlanks: true });
  const keys = new KeyBatch(context.hashMask);
  context.progress.describe(`Reading ${table.name}`);
  for await (const batch of batchesOf(table, context.progress)) {
    reader.read(batch, keys);
    addRows(batch, keys, sorter);
  }
}

/** A table's rows in the order of their keys. Only those that are asked for are split into cells. */
export class SortedSide {
  hasRow = false;
  /** Some key has stood twice. */
  repeatsKey = false;
  readonly #records: RecordCursor;
  readonly #batch: RowBatch | undefined;
  readonly #lastKey = new ByteBuilder();

  constructor(sorter: Sorter, table: Table | undefined) {
    this.#records = sorter.records();
    this.#batch = table && new RowBatch(table.layout);
    this.hasRow = this.#records.next();
  }

  advance(): void {
    const records = this.#records;
    const last = this.#lastKey;
    last.length = 0;
    last.copy(records.view, records.at, records.at + KEY_AT + records.view.getUint32(records.at));
    this.hasRow = records.next();
    this.repeatsKey ||= this.hasRow && compareKeys(last.view, 0, records.view, records.at) === 0;
  }

  compareKeyWith(other: SortedSide): number {
    return compareKeys(this.#records.view, this.#records.at, other.#records.view, other.#records.at);
  }

  isWrittenAs(other: SortedSide): boolean {
    const { view: own, at: ownRecord } = this.#records;
    const { view: theirs, at: theirRecord } = other.#records;
    const end = recordEnd(own, ownRecord);
    let at = valueStart(own, ownRecord) + ROW_AT;
    const shift = valueStart(theirs, theirRecord) + ROW_AT - at;
    if (recordEnd(theirs, theirRecord) !== end + shift) return false;
    for (; at + 4 <= end; at += 4) if (own.getInt32(at, true) !== theirs.getInt32(at + shift, true)) return false;
    for (; at < end; at++) if (own.getUint8(at) !== theirs.getUint8(at + shift)) return false;
    return true;
  }

  row(): Row {
    const { view, at: record } = this.#records;
    const at = valueStart(view, record);
    const bytes = Buffer.from(view.buffer, view.byteOffset + at + ROW_AT, recordEnd(view, record) - at - ROW_AT);
    const batch = this.#batch as RowBatch;
    batch.load(bytes, bytes.length, true);
    // Two numbers of a workbook that differ may be shown alike.
    const cells = batch.count > 0 ? Array.from({ length: batch.cellCount(0) }, (_, at) => batch.keyText(0, at)) : [''];
    return {
      position: view.getUint32(at),
      sheetRow: view.getUint32(at + 4),
      cells,
    };
  }
}
