import path from 'node:path';
import { sumOf } from '../../../work/arrays.ts';
import { beyondExcel, writeProblem } from '../refusals.ts';
import type { Cell, NewCell, NewRows, Workbook } from '../workbook.ts';
import { writePackage } from './package.ts';
import { plainLook } from './plain-look.ts';
import { rowXml, SHEET_END, sheetStart } from './sheet-xml.ts';

/** Keeps `007` as it is even when someone types in the cell. */
const TEXT_FORMAT = 49;
const ROWS_THAT_SET_WIDTHS = 100;
const MOST_WAITING_CHARACTERS = 1024 * 1024;
const LEAST_WIDTH = 10;
const MOST_WIDTH = 50;

const textOf = (cell: NewCell): string => (typeof cell === 'string' ? cell : cell.text);

/** Adds to `formats` those that the cells have. */
async function* sheetXml(name: string, rows: NewRows, formats: Workbook['numberFormats']): AsyncGenerator<string> {
  const styleOf = (format: string | number): number =>
    formats.includes(format) ? formats.indexOf(format) : formats.push(format) - 1;
  const cellOf = (cell: NewCell, column: number): Cell =>
    typeof cell === 'string'
      ? { column, type: 'text', value: cell, style: cell ? styleOf(TEXT_FORMAT) : 0 }
      : { column, type: cell.type, value: cell.value, style: styleOf(cell.format) };
  const widths: number[] = [];
  const start = (): string =>
    sheetStart({ columns: widths.map((width, column) => ({ first: column + 1, last: column + 1, width })) });
  const refuse = beyondExcel(name, 'Download it as CSV instead.');
  let firstRows: string | undefined = '';
  let sheetRow = 0;
  for await (const row of rows) {
    const xml = rowXml({ sheetRow: ++sheetRow, cells: row.map(cellOf) }, refuse);
    if (firstRows !== undefined) {
      row.forEach((cell, column) => {
        // A number that does not fit shows as ####, so those further down need room to spare.
        const needed = textOf(cell).length + (typeof cell === 'string' ? 2 : 4);
        widths[column] = Math.min(MOST_WIDTH, Math.max(widths[column] ?? LEAST_WIDTH, needed));
      });
      const characters: number = firstRows.length + sumOf(row, (cell) => textOf(cell).length);
      if (sheetRow < ROWS_THAT_SET_WIDTHS && characters < MOST_WAITING_CHARACTERS) {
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

export async function writeTextRows(target: string, name: string, rows: NewRows): Promise<void> {
  const formats: Workbook['numberFormats'] = [0];
  try {
    await writePackage(target, {
      sheetName: path.posix.parse(name).name,
      date1904: false,
      look: { styles: () => plainLook(formats).styles() },
      sheet: sheetXml(name, rows, formats),
    });
  } catch (error) {
    throw writeProblem(error, name);
  }
}
