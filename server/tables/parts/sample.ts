import { decimalMarkOf, readAmount, writeAmount } from '../../../shared/values/amounts.ts';
import { type CellKind, isValue, kindOf } from '../detect/cell-kinds.ts';
import { shareOf, spread } from '../detect/tally.ts';
import type { RowBatch } from '../row-batch.ts';

const JUDGED_ROWS = 24;
const JUDGED_COLUMNS = 200;

export interface SampleRow {
  /** Trimmed. */
  cells: string[];
  /** The columns of those that are not empty. */
  filled: number[];
  /** In the file, in bytes. */
  start: number;
  end: number;
  /** A blank line stands right above it. */
  followsGap: boolean;
  /** Of a cell that holds one. */
  numberAt(column: number): number | undefined;
  kindAt(column: number): CellKind;
}

/** Where a cell reads both ways, a file with semicolons has decimal commas. */
export function numberIn(batch: RowBatch, row: number, column: number): number | undefined {
  const value = batch.value(row, column);
  if (value) return value.time === undefined ? value.number : undefined;
  const text = batch.cell(row, column);
  const proven = decimalMarkOf(text);
  const usual = batch.layout.delimiter === ';' ? ',' : '.';
  const amount = readAmount(text, proven === '.' || proven === ',' ? proven : usual);
  return amount && Number(writeAmount(amount));
}

/** Good for as long as the batch is. */
export function sampleRow(batch: RowBatch, row: number): SampleRow {
  const length = Math.min(batch.cellCount(row), JUDGED_COLUMNS);
  const cells = Array.from({ length }, (_, column) => batch.cell(row, column).trim());
  const offsetOf = (units: number): number => batch.offset + units * batch.codec.unitBytes;
  const numberAt = (column: number): number | undefined => numberIn(batch, row, column);
  return {
    cells,
    filled: cells.flatMap((cell, column) => (cell === '' ? [] : [column])),
    start: offsetOf(batch.starts[row]),
    end: offsetOf(batch.ends[row]),
    followsGap: row > 0 && batch.starts[row] > batch.ends[row - 1],
    numberAt,
    kindAt(column: number): CellKind {
      const kind = kindOf(cells[column] ?? '');
      if (batch.value(row, column)?.time !== undefined) return 'date';
      return kind === 'text' && (batch.value(row, column) || numberAt(column) !== undefined) ? 'number' : kind;
    },
  };
}

/** Some rows that are data, as a standard to hold others against. */
export class DataSample {
  readonly rows: SampleRow[];

  /** The batch's rows from `first` up to `end`. */
  constructor(batch: RowBatch, first: number, end: number) {
    const places = Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
    const rows = spread(places, JUDGED_ROWS).map((row) => sampleRow(batch, row));
    this.rows = rows.filter(({ filled }) => filled.length > 0);
  }

  /** Numbers, dates, addresses or codes, and not words. */
  holdsValues(column: number): boolean {
    const kinds = this.rows.map((row) => row.kindAt(column)).filter((kind) => kind !== 'blank');
    return shareOf(kinds, isValue) >= 0.8;
  }

  holdsDates(column: number): boolean {
    return shareOf(this.rows, (row) => row.kindAt(column) === 'date') >= 0.8;
  }

  isAlwaysFilled(column: number): boolean {
    return shareOf(this.rows, ({ cells }) => Boolean(cells[column])) >= 0.9;
  }

  /** A row of one cell stands out among these. */
  get isFull(): boolean {
    return shareOf(this.rows, ({ filled }) => filled.length > 1) >= 0.9;
  }
}
