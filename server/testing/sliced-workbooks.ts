import path from 'node:path';
import { expect } from 'vitest';
import { ProblemError } from '../../shared/problems.ts';
import type { SheetDetails, Workbook } from '../tables/workbooks/workbook.ts';
import { tempFolder } from './folders.ts';

/** All that a workbook gives, with each style as its format, and without the blanks that no result has. */
async function contentsOf(workbook: Workbook): Promise<unknown> {
  const sheets = [];
  for (const [sheet, tab] of workbook.sheets.entries()) {
    const details: SheetDetails = { columns: [], losses: new Set() };
    const cells = [];
    for await (const { rows } of workbook.readRows(sheet, details, path.join(tempFolder(), 'spare'))) {
      for (const { sheetRow, cells: row } of rows) {
        const kept = row.filter(({ type, style }) => type !== 'blank' || style > 0);
        cells.push(...kept.map((cell) => ({ ...cell, sheetRow, style: workbook.numberFormats[cell.style] })));
      }
    }
    sheets.push({ ...tab, ...details, cells, hasCells: await workbook.hasCells(sheet) });
  }
  return { date1904: workbook.date1904, sheets };
}

function outcomeOf(opening: Promise<Workbook>): Promise<unknown> {
  return opening.then(contentsOf).catch((error: unknown) => {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  });
}

/** Both give the same contents, or the same refusal. */
export async function expectSameReading(sliced: Promise<Workbook>, whole: Promise<Workbook>): Promise<void> {
  const [got, wanted] = await Promise.all([outcomeOf(sliced), outcomeOf(whole)]);
  expect(got).toEqual(wanted);
}
