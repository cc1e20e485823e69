import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Progress } from '../../work/progress.ts';
import type { Archive } from './archive.ts';
import { type Loss, lossOfName } from './losses.ts';
import { damaged, passwordProtected, readProblem, tooLarge } from './refusals.ts';
import type { Cell, Row, RowRun, SheetDetails, Workbook, WorkbookFile } from './workbook.ts';

// Only the CommonJS build loads the code pages that old .xls files need.
const sheetJs: typeof import('@e965/xlsx') = createRequire(import.meta.url)('@e965/xlsx');

const RUN_ROWS = 1000;
const OPTIONS: ParsingOptions = {
  dense: true,
  cellNF: true,
  cellStyles: true,
  cellHTML: false,
  bookVBA: true,
  raw: true,
};
/** SheetJS's spelling of the built-in formats that follow the computer's region. */
const BUILT_IN = new Map([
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
  if (archive) await checkArchive(archive, progress);
  const book = parse(file, archive !== undefined);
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
          const read = cells.flatMap((cell, column) => (cell ? readCell(cell, column, styles, details.losses) : []));
          return { sheetRow: start + index + 1, cells: read };
        });
        yield { rows, share: start / grid.length };
      }
    },
  };
}

/** SheetJS trusts a ZIP's sizes and checksums, so every part is unpacked once here, where they are checked. */
async function checkArchive(archive: Archive, progress: Progress): Promise<void> {
  if (archive.unpackedBytes > LIMITS.wholeWorkbookBytes)
    throw tooLarge(archive.name, LIMITS.wholeWorkbookBytes, '.xlsx or CSV');
  for (const part of archive.parts) for await (const _chunk of archive.read(part)) progress.advance(0);
}

function parse({ location, name }: WorkbookFile, isZip: boolean): WorkBook {
  try {
    if (fs.statSync(location).size > LIMITS.wholeWorkbookBytes)
      throw tooLarge(name, LIMITS.wholeWorkbookBytes, '.xlsx or CSV');
    const bytes = fs.readFileSync(location);
    if (bytes.length === 0) throw damaged(name);
    // A compound file, or one of the bare record streams that Excel wrote before 1993.
    const isBinary = isZip || bytes.toString('hex', 0, 4) === 'd0cf11e0' || (bytes[0] === 9 && bytes[3] === 0);
    if (isBinary) return sheetJs.read(bytes, OPTIONS);
    return sheetJs.read(decodeMarkup(bytes, name), { ...OPTIONS, type: 'string' });
  } catch (error) {
    const isLocked =
      error instanceof Error && !('syscall' in error || 'problem' in error) && /password|encrypt/i.test(error.message);
    throw isLocked ? passwordProtected(name) : readProblem(error, name);
  }
}

/** Banks and CRMs often export a web page or XML as ".xls". Plain text is left to the reader that keeps its bytes. */
function decodeMarkup(bytes: Buffer, name: string): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const declared = /(?:charset|encoding)=["']?(?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const text = new TextDecoder(marked ?? (isUtf8(bytes) ? 'utf-8' : (declared ?? 'windows-1252')))
    .decode(bytes)
    .trimStart();
  if (text.startsWith('<')) return text;
  if (text.includes('\0')) throw damaged(name);
  throw new ProblemError(
    'bad-workbook',
    `${name} is named like a workbook but holds plain text. Change the end of its name to .csv.`,
  );
}

function readCell(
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

function readDetails(book: WorkBook, sheet: WorkSheet, { columns, losses }: SheetDetails): void {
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
