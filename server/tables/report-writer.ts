import Papa from 'papaparse';
import { piecesOf } from '../../shared/long-text.ts';
import { type FileWriter, writeFile } from '../work/file-writer.ts';
import { collectAfterRow } from '../work/garbage.ts';
import { type Layout, PLAIN_CSV } from './layout.ts';

const MARK = '\uFEFF';
const LINE_END = '\r\n';
const CHARACTERS_AT_ONCE = 32 * 1024;
const LONG_ROW_CHARACTERS = 256 * 1024;
/** A plain signed number is no formula, and must stay a number. */
const FORMULA = /^(?![+-]?\d+(?:[.,]\d+)?$)\s*[=+\-@]|^[\t\r]/;

/** A function gives a text that may be long, in pieces. */
export type ReportCell = string | number | (() => Iterable<string>);
export type AddRow = (cells: ReportCell[]) => void;

const compose = (rows: ReportCell[][]): Buffer =>
  Buffer.from(Papa.unparse(rows, { newline: LINE_END, escapeFormulae: FORMULA }) + LINE_END);

const weightOf = (cell: ReportCell): number =>
  typeof cell === 'string' ? cell.length + 1 : typeof cell === 'number' ? 8 : Infinity;

function startOf(pieces: Iterable<string>): string {
  let start = '';
  for (const piece of pieces) {
    start += piece;
    if (start.length > CHARACTERS_AT_ONCE) break;
  }
  return start;
}

/** A cell of a long row, of which PapaParse would make several copies. */
function* cellInPieces(cell: ReportCell): Generator<string> {
  const pieces = typeof cell === 'function' ? cell : () => piecesOf(String(cell));
  const start = startOf(pieces());
  if (start.length <= CHARACTERS_AT_ONCE) return yield Papa.unparse([[start]], { escapeFormulae: FORMULA });
  // Blanks may go on past the start, and hide a formula.
  yield FORMULA.test(start) || start.trim() === '' ? `"'` : '"';
  for (const piece of pieces()) yield piece.split('"').join('""');
  yield '"';
}

function writeLongRow(cells: ReportCell[], writer: FileWriter): void {
  for (const [column, cell] of cells.entries()) {
    if (column > 0) writer.write(Buffer.from(','));
    for (const piece of cellInPieces(cell)) {
      writer.write(Buffer.from(piece));
      collectAfterRow(piece.length);
    }
  }
  writer.write(Buffer.from(LINE_END));
}

/**
 * Writes a report: UTF-8 with a mark, since Excel takes a CSV without one for the local code page, and with a `'`
 * before any cell that a spreadsheet would run. Returns how to read it back.
 */
export async function writeReportFile(
  location: string,
  columns: string[],
  fill: (add: AddRow) => void | Promise<void>,
): Promise<Layout> {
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
      const weight = cells.reduce((sum: number, cell) => sum + weightOf(cell), 0);
      if (weight > LONG_ROW_CHARACTERS) {
        flush();
        return writeLongRow(cells, writer);
      }
      pending.push(cells);
      characters += weight;
      if (characters >= CHARACTERS_AT_ONCE) flush();
    });
    flush();
  });
  return {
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
}

/** Writes any rows in the manner of a report. */
export async function writeCsvFile(location: string, rows: IterableIterator<string[]>): Promise<void> {
  await writeReportFile(location, rows.next().value ?? [], (add) => {
    for (const cells of rows) add(cells);
  });
}
