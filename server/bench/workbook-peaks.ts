// Peak memory with workbooks of each kind, each in a fresh app.
import path from 'node:path';
import { BenchApp } from './app.ts';
import { writeBareXls, writeExcel4, writeQuattro, writeXls, writeXlsb } from './binary-workbooks.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf } from './harness.ts';
import { BY_EMAIL } from './keys.ts';
import { longMembers, members } from './members.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';
import {
  type WriteRows,
  writeDelimited,
  writeExcelXml,
  writeOds,
  writeStyledXml,
  writeWebPage,
  writeXlsx,
  writeXmlBackwards,
} from './text-workbooks.ts';

type WriteMembers = (location: string, rows: number) => unknown;

const ofMembers =
  (write: WriteRows): WriteMembers =>
  (location, rows) =>
    write(location, members(rows));

/** Each has so many rows as come near its limit. */
const KINDS: [name: string, write: WriteMembers, rows: number][] = [
  ['binary.xls', writeXls, 580_000],
  ['bare sheet.xls', writeBareXls, 580_000],
  ['Excel 4.xls', writeExcel4, 580_000],
  ['Quattro Pro.xls', writeQuattro, 580_000],
  ['binary.xlsb', writeXlsb, 350_000],
  ['open.ods', ofMembers(writeOds), 125_000],
  ['web page.xls', ofMembers(writeWebPage), 690_000],
  ['XML.xls', ofMembers(writeExcelXml), 230_000],
  ['XML with its rows backwards.xls', ofMembers(writeXmlBackwards), 220_000],
  ['XML with a style for each cell.xls', ofMembers(writeStyledXml), 90_000],
  ['delimited.xls', ofMembers(writeDelimited), 1_000_000],
  ['styles.xlsx', (location, styles) => writeXlsx(location, members(5), styles), 500_000],
];

const WITH_LONG_ROWS: Record<string, WriteRows> = {
  'book.xlsx': writeXlsx,
  'open.ods': writeOds,
  'web page.xls': writeWebPage,
  'XML.xls': writeExcelXml,
  'delimited.xls': writeDelimited,
};
const MOST_ROW_MB = 60;

function dedupe(
  bench: Bench,
  memoryMb: number,
  name: string,
  write: (location: string) => unknown,
  what = name,
): Promise<Figure[]> {
  return inFolderOf(bench, {}, async (folder) => {
    await write(path.join(folder, name));
    return BenchApp.use(bench.folder, memoryMb, async (app) => {
      const figures: Figure[] = [];
      const preview = (): Promise<string> => app.preview(folder, { version: 1, steps: [BY_EMAIL] });
      const { summary } = await app.job(await peakOf(app, figures, `Dedupe ${what}`, preview));
      expectSame(what, (summary?.rowsOut ?? 0) / (summary?.rowsIn ?? 0), 4 / 5);
      return figures;
    });
  });
}

export const otherWorkbooks: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const [name, write, rows] of KINDS) {
    const count = Math.ceil((rows * bench.scale) / 5) * 5;
    figures.push(...(await dedupe(bench, smallBudget(bench), name, (location) => write(location, count))));
  }
  return figures;
};

/** Rows of an eighth of the budget. A result cannot hold so long a cell, so that is in the row that goes. */
export const workbookRows: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const memoryMb of [smallBudget(bench), DEFAULT_MEMORY_MB]) {
    const megabytes = Math.min(memoryMb / 8, MOST_ROW_MB) * bench.scale;
    for (const [name, write] of Object.entries(WITH_LONG_ROWS)) {
      // An .xlsx with such a cell is refused.
      for (const cells of name.endsWith('.xlsx') ? [16_000] : [1, 16_000]) {
        // The other kinds have room for only one of the longest.
        const longRows = cells === 1 ? [5] : megabytes < MOST_ROW_MB / 4 ? [2, 3, 4] : [3];
        const rows = longMembers(megabytes * 2 ** 20, cells, longRows);
        const what = `${name}, ${megabytes} MB in ${cells === 1 ? 'one cell' : `${cells.toLocaleString('en')} cells`}, --memory ${memoryMb}`;
        figures.push(...(await dedupe(bench, memoryMb, name, (location) => write(location, rows), what)));
      }
    }
  }
  return figures;
};
