import { readRange } from '../work/file-io.ts';
import type { RowPosition } from './layout.ts';
import type { RowBatch } from './row-batch.ts';
import { scanFile, type TextFile } from './scan-file.ts';

/** The index holds the position of every this-many-th row, as three float64 numbers. */
export const INDEX_STRIDE = 256;
const ENTRY_NUMBERS = 3;
const ENTRY_BYTES = ENTRY_NUMBERS * 8;

export interface FoundRow {
  sheetRow: number;
  cells(shorten?: boolean): string[];
}

/** The index entries for the rows of a batch, from the row at `firstRow` on. */
export function indexEntries(batch: RowBatch, firstRow = 0): Float64Array {
  const numbers: number[] = [];
  const first = Math.ceil((batch.position + firstRow) / INDEX_STRIDE) * INDEX_STRIDE - batch.position;
  for (let row = first; row < batch.count; row += INDEX_STRIDE) {
    numbers.push(batch.offset + batch.starts[row] * batch.codec.unitBytes, batch.lines[row], batch.sheetRows[row]);
  }
  return Float64Array.from(numbers);
}

/** Reads any rows of a file without reading from its start. */
export class IndexedFile {
  readonly #file: TextFile;
  readonly #index: string | undefined;

  /** Without an index, every row is reached from the start, which suits a small file. */
  constructor(file: TextFile, index: string | undefined) {
    this.#file = file;
    this.#index = index;
  }

  /** What `take` makes of rows, given by their places from 0, which must be in ascending order. */
  read<Taken>(rows: number[], take: (row: FoundRow, at: number) => Taken): Taken[] {
    const found: Taken[] = [];
    while (found.length < rows.length) {
      const before = found.length;
      for (const batch of this.#scanFrom(Math.floor(rows[before] / INDEX_STRIDE))) {
        const end = batch.position + batch.count;
        while (rows[found.length] < end) {
          const row = rows[found.length] - batch.position;
          const cells = (shorten = false): string[] => (shorten ? batch.shortCells(row) : batch.cells(row));
          found.push(take({ sheetRow: batch.sheetRows[row], cells }, found.length));
        }
        if (found.length === rows.length || (this.#index && rows[found.length] >= end + INDEX_STRIDE)) break;
      }
      if (found.length === before) break;
    }
    return found;
  }

  /** The place of the first row that Excel shows at or below `sheetRow`; `rowCount` if there is none. */
  rowAt(sheetRow: number, rowCount: number): number {
    let low = 0;
    let high = Math.ceil(rowCount / INDEX_STRIDE) - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#entry(middle)?.sheetRow ?? Infinity) <= sheetRow) low = middle;
      else high = middle - 1;
    }
    for (const batch of this.#scanFrom(low)) {
      if (batch.position >= rowCount) break;
      const row = batch.sheetRows.subarray(0, batch.count).findIndex((each) => each >= sheetRow);
      if (row >= 0) return Math.min(batch.position + row, rowCount);
    }
    return rowCount;
  }

  #scanFrom(entry: number): Generator<RowBatch> {
    return scanFile(this.#file, { from: this.#entry(entry), tolerant: true, chunkBytes: 16 * 1024 });
  }

  #entry(entry: number): (RowPosition & { row: number }) | undefined {
    const bytes = this.#index ? readRange(this.#index, entry * ENTRY_BYTES, ENTRY_BYTES) : undefined;
    if (bytes?.length !== ENTRY_BYTES) return undefined;
    const [offset, line, sheetRow] = new Float64Array(bytes.buffer, bytes.byteOffset, ENTRY_NUMBERS);
    return { offset, line, sheetRow, row: entry * INDEX_STRIDE };
  }
}
