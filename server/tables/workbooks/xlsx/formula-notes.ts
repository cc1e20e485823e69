import type { SheetDetails } from '../workbook.ts';
import { columnOf } from './usual-rows.ts';

/** Enough to get past any titles, or any footer. */
const NOTED_ROWS = 50;
const SUM_OF_RANGE = /^(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?(\d+):\$?\1\$?(\d+)\)$/;
/** As Excel writes it in the total row of a table. */
const SUM_OF_TABLE = /^SUBTOTAL\(1\d\d,[\w.]*\[[^@[\]]+\]\)$/;

interface Place {
  sheetRow: number;
  column: number;
}

function addsUpColumn(formula: string, { sheetRow, column }: Place): boolean {
  const [, letters, first, last] = SUM_OF_RANGE.exec(formula) ?? [];
  if (!letters) return SUM_OF_TABLE.test(formula);
  return columnOf(letters) === column && Number(first) < Number(last) && Number(last) < sheetRow;
}

function note(rows: number[], sheetRow: number): void {
  if (rows.push(sheetRow) > 2 * NOTED_ROWS) rows.splice(NOTED_ROWS, 1);
}

export function noteFormula(details: SheetDetails, formula: string, place: Place, hasValue: boolean): void {
  details.losses.add(hasValue ? 'formulas' : 'uncalculated');
  if (addsUpColumn(formula, place) && details.sumRows?.at(-1) !== place.sheetRow) {
    details.sumRows ??= [];
    note(details.sumRows, place.sheetRow);
  }
  if (hasValue) return;
  details.uncalculated ??= {};
  details.uncalculated[place.column] ??= [];
  note(details.uncalculated[place.column], place.sheetRow);
}
