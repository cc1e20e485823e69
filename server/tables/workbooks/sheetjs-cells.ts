import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { type Loss, lossOfName } from './losses.ts';
import type { Cell, SheetDetails } from './workbook.ts';

export function readCell(
  { t, v, w, z, f, c, l }: CellObject,
  column: number,
  styles: Map<string, number>,
  losses: Set<Loss>,
): Cell {
  if (f) losses.add('formulas');
  if (c) losses.add('comments');
  if (l) losses.add('links');
  const cell = (type: Cell['type'], value: string): Cell => ({
    column,
    type,
    value,
    style: styles.get(String(z)) ?? 0,
  });
  if (t === 'e') return cell('error', w ?? '#N/A');
  if (t === 'z' || v === undefined) return cell('blank', '');
  if (t === 'b') return cell('boolean', v ? '1' : '0');
  return cell(t === 'n' && Number.isFinite(v) ? 'number' : 'text', String(v));
}

/** An .ods records how each number was shown, which is surer than SheetJS's rendering of its format, unless digits were cut. */
export function recordedText({ t, v, w, z }: CellObject): string | undefined {
  // General is rounded to fit its column.
  const isRounded =
    (z ?? 'General') === 'General' && /^-?\d+([.,]\d+)?$/.test(w ?? '') && Number(w?.replace(',', '.')) !== v;
  return t !== 'n' || !w || isRounded || w === String(v) || /\dE[+-]\d|^#+$/.test(w) ? undefined : w.trim();
}

export function readDetails(book: WorkBook, sheet: WorkSheet, { columns, losses }: SheetDetails): void {
  losses.add('styles');
  if (book.vbaraw) losses.add('macros');
  if (sheet['!merges']?.length) losses.add('merges');
  if (sheet['!autofilter']) losses.add('filters');
  if (sheet['!rows']?.some((row) => row?.hidden)) losses.add('hiddenRows');
  for (const { Name } of book.Workbook?.Names ?? []) losses.add(lossOfName(Name));
  sheet['!cols']?.forEach((column, index) => {
    if (column?.width) columns.push({ first: index + 1, last: index + 1, width: column.width, hidden: column.hidden });
  });
}
