import path from 'node:path';
import { beyondExcel, writeProblem } from '../refusals.ts';
import type { Cell } from '../workbook.ts';
import { writePackage } from './package.ts';
import { plainLook } from './plain-look.ts';
import { rowXml, SHEET_END, sheetStart } from './sheet-xml.ts';

type TextRows = Iterable<string[]> | AsyncIterable<string[]>;

/** General, then Text, which keeps `007` as it is even when someone types in the cell. */
const NUMBER_FORMATS = [0, 49];
const TEXT_STYLE = 1;
const ROWS_THAT_SET_WIDTHS = 100;
const LEAST_WIDTH = 10;
const MOST_WIDTH = 50;

const textCell = (value: string, column: number): Cell => ({
  column,
  type: 'text',
  value,
  style: value ? TEXT_STYLE : 0,
});

async function* sheetXml(name: string, rows: TextRows): AsyncGenerator<string> {
  const widths: number[] = [];
  const start = (): string =>
    sheetStart({ columns: widths.map((width, column) => ({ first: column + 1, last: column + 1, width })) });
  const refuse = beyondExcel(name, 'Download it as CSV instead.');
  let firstRows: string | undefined = '';
  let sheetRow = 0;
  for await (const row of rows) {
    const xml = rowXml({ sheetRow: ++sheetRow, cells: row.map(textCell) }, refuse);
    if (firstRows !== undefined) {
      row.forEach((text, column) => {
        widths[column] = Math.min(MOST_WIDTH, Math.max(widths[column] ?? LEAST_WIDTH, text.length + 2));
      });
      if (sheetRow < ROWS_THAT_SET_WIDTHS) {
        firstRows += xml;
        continue;
      }
      yield start() + firstRows;
      firstRows = undefined;
    }
    yield xml;
  }
  if (firstRows !== undefined) yield start() + firstRows;
  yield SHEET_END;
}

export async function writeTextRows(target: string, name: string, rows: TextRows): Promise<void> {
  const sheetName = path.posix.parse(name).name;
  try {
    await writePackage(target, {
      sheetName,
      date1904: false,
      look: plainLook(NUMBER_FORMATS),
      sheet: sheetXml(name, rows),
    });
  } catch (error) {
    throw writeProblem(error, name);
  }
}
