import type { Dialect, Layout, RowPosition } from '../layout.ts';
import { unquote } from '../quoting.ts';
import { RowBatch } from '../row-batch.ts';
import { commonest, shareOf } from './tally.ts';

export const FILE_START: RowPosition = { offset: 0, line: 1, sheetRow: 1 };
export const NO_DIALECT: Dialect = { delimiter: '', quote: '', escape: 'double', skipSpaces: false };

/** Columns past this many add nothing to the evidence. */
const JUDGED_COLUMNS = 60;
const GLIMPSE_LINES = 20;
/** Nor do more rows, or more of a text than this at each end. */
const MOST_ROWS = 100_000;
const JUDGED_UNITS = 32 * 1024;

/** Bytes from the start of a row. */
export interface Sample {
  bytes: Buffer;
  encoding: string;
  /** The file has no more. */
  isWhole: boolean;
}

/** A sample's first lines. */
export function glimpseOf({ bytes, encoding, isWhole }: Sample): Sample {
  let end = 0;
  for (let line = 0; line < GLIMPSE_LINES && end >= 0; line++) end = bytes.indexOf(0x0a, end + 1);
  const length = end < 0 ? bytes.length : Math.min(end + 4, bytes.length);
  return { bytes: bytes.subarray(0, length), encoding, isWhole: isWhole && length === bytes.length };
}

/** A sample as one dialect reads it, with the scanner that will read the whole file. Blank lines are rows here. */
export class Trial {
  readonly sample: Sample;
  readonly dialect: Dialect;
  readonly batch: RowBatch;
  /** How many rows are known to be whole. */
  readonly count: number;
  /** The rows that are neither blank nor comments above the table. */
  readonly rows: number[] = [];
  /** The commonest number of cells, among rows that have several. */
  readonly width: number;
  /** The share of rows that have that width. */
  readonly evenness: number;
  /** The share of rows that have more than one cell. */
  readonly splitShare: number;

  readonly #cells: string[][] = [];

  constructor(sample: Sample, dialect: Dialect) {
    this.sample = sample;
    this.dialect = dialect;
    const layout: Layout = {
      ...dialect,
      format: 'lines',
      encoding: sample.encoding,
      encodingSettled: true,
      markBytes: 0,
      header: false,
      skipRows: 0,
      columns: [],
      width: 1,
      lineEnd: '\n',
      dataStart: FILE_START,
      doubts: [],
    };
    this.batch = new RowBatch(layout);
    this.batch.mostRows = MOST_ROWS;
    this.batch.load(sample.bytes, sample.bytes.length, true);
    this.count = sample.isWhole || this.batch.tooManyCells ? this.batch.count : Math.max(this.batch.count - 1, 0);
    let first = 0;
    while (first < this.count && (this.isBlank(first) || this.isComment(first))) first++;
    // Lines that all start with # are data, such as colours or order numbers.
    for (let row = first < this.count ? first : 0; row < this.count; row++) if (!this.isBlank(row)) this.rows.push(row);
    const widths = this.rows.map((row) => this.widthOf(row));
    this.width = commonest(widths.filter((width) => width > 1)) ?? 1;
    this.evenness = shareOf(widths, (width) => width === this.width);
    this.splitShare = shareOf(widths, (width) => width > 1);
  }

  widthOf(row: number): number {
    return this.batch.cellCount(row);
  }

  isBlank(row: number): boolean {
    return this.batch.starts[row] === this.batch.contentEnd(row);
  }

  isComment(row: number): boolean {
    return this.batch.text[this.batch.starts[row]] === 0x23;
  }

  /** The row's first cells. */
  cells(row: number): string[] {
    this.#cells[row] ??= this.writtenCells(row).map((cell) => unquote(cell, this.dialect));
    return this.#cells[row];
  }

  /** The row's first cells with their quotes and spaces. */
  writtenCells(row: number): string[] {
    const { batch } = this;
    const length = Math.min(this.widthOf(row), JUDGED_COLUMNS);
    const cells: string[] = [];
    for (let column = 0; column < length; column++) {
      cells.push(this.#textOf(batch.cellStart(row, column), batch.cellEnd(row, column)));
    }
    return cells;
  }

  line(row: number): string {
    return this.#textOf(this.batch.starts[row], this.batch.contentEnd(row));
  }

  /** Where a row starts in the sample. Past the last row, that is the sample's end. */
  positionOf(row: number): RowPosition {
    const { batch } = this;
    if (row >= batch.count) return { offset: batch.byteLength, line: batch.nextLine, sheetRow: batch.nextSheetRow };
    return {
      offset: batch.starts[row] * batch.codec.unitBytes,
      line: batch.lines[row],
      sheetRow: batch.sheetRows[row],
    };
  }

  #textOf(start: number, end: number): string {
    const { batch } = this;
    if (end - start <= 2 * JUDGED_UNITS) return batch.decode(start, end);
    return batch.decode(start, start + JUDGED_UNITS) + batch.decode(end - JUDGED_UNITS, end);
  }
}
