import { isDeepStrictEqual } from 'node:util';
import { cachedWithFile } from '../../work/cache.ts';
import { statFile } from '../../work/file-io.ts';
import type { Progress } from '../../work/progress.ts';
import { type Stamp, stampOf } from '../../work/stamp.ts';
import type { formulaColumns } from './whole/formula-columns.ts';
import type { rewriteWorkbook } from './whole/rewrite.ts';
import type { KeptRows, NewRows, SheetChanges, SheetCopy, Target, WorkbookFile } from './workbook.ts';

// The work is imported on first use, so that a job on text files does not wait for libraries that it never needs.

export { isWorkbook } from './signs.ts';
export type { KeptRows, SheetCopy, WorkbookFile };

/**
 * Writes a sheet's cells, as Excel shows them, in `SHEET_ENCODING` with commas and LF. Record N is sheet row N: an empty row is a
 * blank line, and the others have one width. Advances `progress` by the workbook's size in all.
 *
 * With `mostRows` it stops after that many rows that have cells, and `notCarriedOver` may then be incomplete.
 * A sheet is unpacked once for as long as its file stays the same.
 */
export async function copySheetAsCsv(
  file: WorkbookFile,
  csvLocation: string,
  progress: Progress,
  mostRows: number = Number.POSITIVE_INFINITY,
): Promise<SheetCopy> {
  const stampNow = (): Stamp => stampOf(statFile(file.location, file.name));
  const stamp = stampNow();
  let unread = stamp.size;
  async function copy(): Promise<SheetCopy> {
    unread = 0;
    return (await import('./csv-copy.ts')).copySheet(file, csvLocation, progress, mostRows);
  }
  const key = ['sheet', file.location, file.sheet, stamp, mostRows];
  const copied = await cachedWithFile(key, csvLocation, copy, () => isDeepStrictEqual(stamp, stampNow()));
  progress.advance(unread);
  return copied;
}

/** Writes a new .xlsx with some of a sheet's rows. `progress` is only asked whether the job was cancelled. */
export function writeKeptRows(
  file: WorkbookFile & { sheet: string },
  target: string,
  rows: KeptRows,
  progress: Progress,
): Promise<void> {
  return writeParts(file, [{ location: target, sheetRows: rows.sheetRows }], rows, progress);
}

/** Like `writeKeptRows` for one or more new workbooks, from one reading of the sheet. */
export async function writeParts(
  file: WorkbookFile & { sheet: string },
  targets: Target[],
  changes: SheetChanges,
  progress: Progress,
): Promise<void> {
  const { copyKeptRows } = await import('./writing/kept-rows.ts');
  return copyKeptRows(file, targets, changes, progress);
}

/** Writes a new .xlsx of these cells. `name` is the table's file name, for the sheet and for messages. */
export async function writeTextWorkbook(target: string, name: string, rows: NewRows): Promise<void> {
  const { writeTextRows } = await import('./writing/text-rows.ts');
  return writeTextRows(target, name, rows);
}

/** The names of the visible sheets that hold a table. `spare` is a place for a temporary file. */
export async function tableSheets(file: WorkbookFile, spare: string, progress: Progress): Promise<string[]> {
  const [{ withSheet }, { visibleTables }] = [await import('./open.ts'), await import('./choose-sheet.ts')];
  return withSheet(file, progress, (workbook) => visibleTables(workbook, spare));
}

export const rewriteWhole: typeof rewriteWorkbook = async (...given) =>
  (await import('./whole/rewrite.ts')).rewriteWorkbook(...given);

export const readFormulaColumns: typeof formulaColumns = async (...given) =>
  (await import('./whole/formula-columns.ts')).formulaColumns(...given);
