import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { LIMITS } from '../../../shared/limits.ts';
import type { Progress } from '../../work/progress.ts';
import type { Archive } from './archive.ts';
import { type Loss, lossOfName } from './losses.ts';
import { parseWhole } from './parse-whole.ts';
import { damaged } from './refusals.ts';
import type { Cell, Row, RowRun, SheetDetails, Workbook, WorkbookFile } from './workbook.ts';

const RUN_ROWS = 1000;
/** SheetJS's spelling of the built-in formats that follow the computer's region. */
export const BUILT_IN = new Map([
  ['General', 0],
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
]);

/** An .xls, .xlsb or .ods, or a web page or XML export named like one. SheetJS reads these whole. */
export async function openOtherFormat(
  file: WorkbookFile,
  archive: Archive | undefined,
  progress: Progress,
): Promise<Workbook> {
  const book = await parseWhole(file, archive, progress);
  const isOpenDocument = archive?.has('content.xml');
  const sheets = book.SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
  })).filter(({ name }) => book.Sheets[name] && book.Sheets[name]['!type'] !== 'chart');
  const gridOf = (sheet: number): CellObject[][] => book.Sheets[sheets[sheet].name]['!data'] ?? [];
  const styles = new Map<string, number>([['General', 0]]);
  for (const sheet of sheets.keys()) {
    for (const cells of gridOf(sheet)) {
      cells?.forEach((cell) => {
        if (typeof cell?.z === 'string' && !styles.has(cell.z)) styles.set(cell.z, styles.size);
      });
    }
  }

  return {
    sheets,
    date1904: Boolean(book.Workbook?.WBProps?.date1904),
    numberFormats: [...styles.keys()].map((code) => BUILT_IN.get(code) ?? code),
    hasCells: async (sheet) => gridOf(sheet).some((cells) => cells?.some((cell) => (cell?.v ?? '') !== '')),
    readLook: async () => undefined,

    *readRows(sheet: number, details: SheetDetails): Generator<RowRun> {
      const grid = gridOf(sheet);
      if (grid.length > LIMITS.excelRows) throw damaged(file.name);
      readDetails(book, book.Sheets[sheets[sheet].name], details);
      for (let start = 0; start < grid.length; start += RUN_ROWS) {
        const rows = grid.slice(start, start + RUN_ROWS).flatMap((cells = [], index): Row => {
          if (cells.length > LIMITS.excelColumns) throw damaged(file.name);
          const read = cells.flatMap((cell, column) =>
            cell
              ? {
                  ...readCell(cell, column, styles, details.losses),
                  shown: isOpenDocument ? recordedText(cell) : undefined,
                }
              : [],
          );
          return { sheetRow: start + index + 1, cells: read };
        });
        yield { rows, share: start / grid.length };
      }
    },
  };
}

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
export function recordedText({ t, v, w }: CellObject): string | undefined {
  return t !== 'n' || !w || w === String(v) || /\dE[+-]\d|^#+$/.test(w) ? undefined : w.trim();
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
