import type { ListUse } from './api/plans.ts';

/** As `read.sheet`. No sheet can have this name. */
export const ALL_SHEETS = '*';

/** What a plan calls a sheet that is worked on as a file of its own. */
export const sheetPath = (workbook: string, sheet: string): string => `${workbook} › ${sheet}`;

/** Where a list's entry stands. `row` counts through all of its sheets, if it is several. */
export function placeInList(name: string, row: number, use: ListUse | undefined): { file: string; row: number } {
  const sheet = use?.sheets?.findLast(({ rowsAbove }) => rowsAbove < row);
  return sheet ? { file: sheetPath(name, sheet.name), row: row - sheet.rowsAbove } : { file: name, row };
}

/** The workbook of a sheet's path. Any other path is itself. */
export const workbookOf = (path: string): string => path.replace(/(\.(?:xls[xmb]?|ods)) › [^/]*$/i, '$1');

export const sheetIn = (path: string): string => path.slice(sheetPath(workbookOf(path), '').length);
