import Papa from 'papaparse';
import { sumOf } from '../work/arrays.ts';
import { writeFile } from '../work/file-writer.ts';
import { type Layout, PLAIN_CSV } from './layout.ts';

const MARK = '\uFEFF';
const LINE_END = '\r\n';
const CHARACTERS_AT_ONCE = 32 * 1024;
/** A signed number, a dash that stands for nothing, and a phone number can do no harm, and must stay as they are. */
const FORMULA = /^(?!(?:[+-]?\d+(?:[.,]\d+)*|-|\+\d[\d ]*)$)\s*[=+\-@]|^[\t\r]/;

const isFormula = (cell: ReportCell): boolean => typeof cell === 'string' && FORMULA.test(cell);
export const asText = (cell: string): string => (isFormula(cell) ? `'${cell}` : cell);

export type ReportCell = string | number;
export type AddRow = (cells: ReportCell[]) => void;

const compose = (rows: ReportCell[][]): Buffer =>
  Buffer.from(Papa.unparse(rows, { newline: LINE_END, escapeFormulae: FORMULA }) + LINE_END);

const weightOf = (cell: ReportCell): number => (typeof cell === 'string' ? cell.length + 1 : 8);

/**
 * Writes a report: UTF-8 with a mark, since Excel takes a CSV without one for the local code page, and with a `'`
 * before any cell that a spreadsheet would run. Returns how to read it back, and how many cells got one.
 */
export async function writeReportFile(
  location: string,
  columns: string[],
  fill: (add: AddRow) => void | Promise<void>,
): Promise<{ layout: Layout; guarded: number }> {
  let guarded = columns.filter(isFormula).length;
  const header = Buffer.concat([Buffer.from(MARK), compose([columns])]);
  await writeFile(location, async (writer) => {
    let pending: ReportCell[][] = [];
    let characters = 0;
    const flush = (): void => {
      if (pending.length > 0) writer.write(compose(pending));
      [pending, characters] = [[], 0];
    };
    writer.write(header);
    await fill((cells) => {
      pending.push(cells);
      for (const cell of cells) if (isFormula(cell)) guarded++;
      characters += sumOf(cells, weightOf);
      if (characters >= CHARACTERS_AT_ONCE) flush();
    });
    flush();
  });
  const layout: Layout = {
    ...PLAIN_CSV,
    encodingSettled: true,
    header: true,
    skipRows: 0,
    doubts: [],
    markBytes: Buffer.byteLength(MARK),
    columns,
    width: columns.length,
    lineEnd: LINE_END,
    dataStart: { offset: header.length, line: 2, sheetRow: 2 },
  };
  return { layout, guarded };
}

/** Writes any rows in the manner of a report, and returns how many cells it guarded. */
export async function writeCsvFile(location: string, rows: IterableIterator<string[]>): Promise<number> {
  const { guarded } = await writeReportFile(location, rows.next().value ?? [], (add) => {
    for (const cells of rows) add(cells);
  });
  return guarded;
}
