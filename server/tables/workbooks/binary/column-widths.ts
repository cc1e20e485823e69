import { LIMITS } from '../../../../shared/limits.ts';
import type { ColumnRange } from '../workbook.ts';

const UNITS_IN_A_CHARACTER = 256;
const IS_HIDDEN = 1;

/** Ranges in a file may overlap, which an .xlsx does not allow, so each column is given alone. */
export class ColumnWidths {
  readonly #columns: ColumnRange[] = [];

  /** Takes the fields of a column record. Columns count from 0. */
  set(first: number, last: number, units: number, flags: number): void {
    const [width, hidden] = [units / UNITS_IN_A_CHARACTER, (flags & IS_HIDDEN) !== 0];
    for (let column = first; column <= last && column < LIMITS.excelColumns; column++) {
      this.#columns[column] = { first: column + 1, last: column + 1, width, hidden };
    }
  }

  get ranges(): ColumnRange[] {
    return this.#columns.filter(({ width }) => width > 0);
  }
}
