import { NumberTable } from '../work/number-table.ts';
import type { RowPosition } from './layout.ts';
import type { RowBatch } from './row-batch.ts';
import { scanFile, type TextFile } from './scan-file.ts';

/** The rows of one entry take no more room than this together. A longer row has an entry to itself. */
const STRETCH_UNITS = 16 * 1024;
const MOST_CHUNK_BYTES = 128 * 1024;

type Entry = RowPosition & { row: number };

/** A file of entries, each a row's offset, line, sheet row and place. */
export interface RowIndex {
  location: string;
  /** Its entries have no places, since they are this many rows apart. */
  stride?: number;
}

/** The rows from one entry up to the next. */
interface Stretch {
  from: Entry;
  next?: Entry;
}

/** The rows of a batch that get an entry, from `firstRow` on. */
export function indexedRows({ starts, ends, count }: RowBatch, firstRow: number): number[] {
  const rows: number[] = [];
  for (let row = firstRow; row < count; ) {
    rows.push(row);
    const limit = starts[row++] + STRETCH_UNITS;
    while (row < count && ends[row] <= limit) row++;
  }
  return rows;
}

export const entryOf = (batch: RowBatch, row: number): number[] => [
  batch.offset + batch.starts[row] * batch.codec.unitBytes,
  batch.lines[row],
  batch.sheetRows[row],
  batch.position + row,
];

/** Reads any rows of a file without reading from its start. */
export class IndexedFile {
  readonly #file: TextFile;
  readonly #index: RowIndex | undefined;

  /** Without an index, every row is reached from the start, which suits a small file. */
  constructor(file: TextFile, index: RowIndex | undefined) {
    this.#file = file;
    this.#index = index;
  }

  /** What `take` makes of rows, given by their places from 0, which must be in ascending order. */
  read<Taken>(rows: number[], take: (batch: RowBatch, row: number, at: number) => Taken): Taken[] {
    const found: Taken[] = [];
    while (found.length < rows.length) {
      const before = found.length;
      const stretch = this.#stretchWith('row', rows[before]);
      for (const batch of this.#scan(stretch)) {
        while (rows[found.length] < batch.position + batch.count) {
          found.push(take(batch, rows[found.length] - batch.position, found.length));
        }
        if (found.length === rows.length) break;
      }
      if (found.length === before) break;
    }
    return found;
  }

  /** The place of the first row that Excel shows at or below `sheetRow`; `rowCount` if there is none. */
  rowAt(sheetRow: number, rowCount: number): number {
    const stretch = this.#stretchWith('sheetRow', sheetRow);
    const { from, next } = stretch;
    const end = Math.min(next?.row ?? rowCount, rowCount);
    if (from.sheetRow >= sheetRow) return Math.min(from.row, end);
    // That one row may be very long.
    if (this.#index && end === from.row + 1) return end;
    for (const batch of this.#scan(stretch)) {
      if (batch.position >= end) break;
      const row = batch.sheetRows.subarray(0, batch.count).findIndex((each) => each >= sheetRow);
      if (row >= 0) return Math.min(batch.position + row, end);
    }
    return end;
  }

  #scan({ from, next }: Stretch): Generator<RowBatch> {
    const chunkBytes = Math.min(next ? next.offset - from.offset : STRETCH_UNITS, MOST_CHUNK_BYTES);
    const end = next && { until: next.offset, rowBreaks: [next.offset] };
    return scanFile(this.#file, { from, ...end, tolerant: true, chunkBytes });
  }

  #stretchWith(field: 'row' | 'sheetRow', number: number): Stretch {
    const whole = { from: { ...this.#file.layout.dataStart, row: 0 } };
    if (!this.#index) return whole;
    const { location, stride } = this.#index;
    return NumberTable.use(location, stride ? 3 : 4, (table) => {
      if (table.length === 0) return whole;
      const entryAt = (place: number): Entry => {
        const [offset, line, sheetRow, row] = table.at(place);
        return { offset, line, sheetRow, row: stride ? place * stride : row };
      };
      const place = table.lastWhere((each) => entryAt(each)[field] <= number);
      return { from: entryAt(place), next: place + 1 < table.length ? entryAt(place + 1) : undefined };
    });
  }
}
