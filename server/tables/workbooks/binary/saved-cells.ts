import type { Cell } from '../workbook.ts';

/** What a cell's record holds. A shared string is still its index in the workbook's table. */
export type SavedValue = Pick<Cell, 'type' | 'value'> | { type: 'shared'; value: number };

export interface SavedCell {
  column: number;
  /** An index into the file's own cell styles. */
  style: number;
  content: SavedValue;
}

export interface SavedRow {
  /** From 0. */
  row: number;
  cells: SavedCell[];
}

export interface SavedRun {
  rows: SavedRow[];
  /** How much of the sheet has been read, from 0 to 1. */
  share: number;
}

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2b, '#GETTING_DATA'],
]);

export const BLANK: SavedValue = { type: 'blank', value: '' };
export const savedText = (value: string): SavedValue => ({ type: 'text', value });
export const savedIndex = (value: number): SavedValue => ({ type: 'shared', value });
export const savedBoolean = (isTrue: boolean): SavedValue => ({ type: 'boolean', value: isTrue ? '1' : '0' });
export const savedError = (code: number): SavedValue => ({ type: 'error', value: ERRORS.get(code) ?? '#N/A' });
export const savedNumber = (number: number): SavedValue => ({
  type: Number.isFinite(number) ? 'number' : 'text',
  value: String(number),
});

const shortDouble = new DataView(new ArrayBuffer(8));

/** An "RK" number: 30 bits of an integer or of a double, a bit that says which, and a bit that divides it by 100. */
export function savedShortNumber(bits: number): SavedValue {
  shortDouble.setInt32(0, bits & ~3);
  const number = bits & 2 ? bits >> 2 : shortDouble.getFloat64(0);
  return savedNumber(bits & 1 ? number / 100 : number);
}

/** Puts cells in order, however they come. Of two in one place, the later counts. */
export class Grid {
  readonly #rows = new Map<number, SavedCell[]>();

  put(row: number, cell: SavedCell): void {
    const cells = this.#rows.get(row);
    if (!cells) this.#rows.set(row, [cell]);
    else if (cells[cells.length - 1].column < cell.column) cells.push(cell);
    else {
      const place = cells.findIndex(({ column }) => column >= cell.column);
      cells.splice(place, cells[place].column === cell.column ? 1 : 0, cell);
    }
  }

  /** Takes every row but the one that may still get cells. */
  takeRows(unfinished?: number): SavedRow[] {
    const rows: SavedRow[] = [];
    for (const [row, cells] of this.#rows) {
      if (row === unfinished) continue;
      rows.push({ row, cells });
      this.#rows.delete(row);
    }
    return rows.sort((upper, lower) => upper.row - lower.row);
  }
}
