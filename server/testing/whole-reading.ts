import { expect } from 'vitest';
import { Archive } from '../tables/workbooks/archive.ts';
import { openXls } from '../tables/workbooks/binary/open-xls.ts';
import { openXlsb } from '../tables/workbooks/binary/open-xlsb.ts';
import type { Loss } from '../tables/workbooks/losses.ts';
import { openWithSheetJs } from '../tables/workbooks/rare/open-with-sheetjs.ts';
import { cellShower } from '../tables/workbooks/shown-text.ts';
import type { SheetDetails, Workbook } from '../tables/workbooks/workbook.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { savedWorkbook } from './workbooks.ts';

async function contentsOf(workbook: Workbook, spare: string) {
  const show = cellShower(workbook);
  const sheets = [];
  for (const [index, sheet] of workbook.sheets.entries()) {
    const details: SheetDetails = { columns: [], losses: new Set() };
    const cells: string[] = [];
    for await (const { rows } of workbook.readRows(index, details, spare)) {
      for (const row of rows) {
        for (const cell of row.cells.filter(({ type }) => type !== 'blank')) {
          cells.push(`${row.sheetRow} ${cell.column} ${cell.type} ${cell.value} ${show(cell)}`);
        }
      }
    }
    sheets.push({ ...sheet, ...details, cells, hasCells: await workbook.hasCells(index), date1904: workbook.date1904 });
  }
  return sheets;
}

/**
 * Checks that an .xls or .xlsb reads as SheetJS reads it whole. Returns its sheets.
 * `ignored` is for losses that SheetJS forgets when a later record takes the same place.
 */
export async function expectSameAsWhole(bytes: Buffer, ignored: Loss[] = []) {
  const file = savedWorkbook(bytes, 'book.xls');
  const spare = `${file.location}.strings`;
  const archive = bytes.toString('latin1', 0, 2) === 'PK' ? await Archive.open(file) : undefined;
  try {
    const workbook = await (archive ? openXlsb(file, archive, NO_PROGRESS) : openXls(file, NO_PROGRESS));
    const streamed = await contentsOf(workbook, spare);
    const whole = await contentsOf(await openWithSheetJs(file, archive, NO_PROGRESS), spare);
    const [actual, expected] = [streamed, whole].map((sheets) =>
      sheets.map((sheet) => ({ ...sheet, losses: new Set([...sheet.losses, ...ignored]) })),
    );
    expect(actual).toEqual(expected);
    return streamed;
  } finally {
    archive?.close();
  }
}
