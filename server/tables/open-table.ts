import type { SameColumns } from '../../shared/columns/header.ts';
import { loose } from '../../shared/loose.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Read } from '../../shared/recipe/read.ts';
import { ALL_SHEETS } from '../../shared/sheet-paths.ts';
import { fileSize } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';
import { SHEET_ENCODING } from './cell-values.ts';
import { detectLayout } from './detect/layout.ts';
import { type Layout, PLAIN_CSV } from './layout.ts';
import { readsAsWorkbook } from './misnamed.ts';
import { NOT_DATA, withoutParts } from './parts/parts.ts';
import { scanFile, type TextFile } from './scan-file.ts';
import type { Table } from './table.ts';
import { copySheetAsCsv, type SheetCopy } from './workbooks/index.ts';
import { looksWrapped, unwrapRows } from './wrapped-rows.ts';

export interface OpenOptions {
  read: Read;
  /** Where a workbook's sheet is copied to. */
  scratch: Scratch;
  /** Advances by a workbook's size; opening a text file takes no time. */
  progress: Progress;
  /** A first row that holds one of these is a header, even if it did not look like one. */
  columnNames?: string[];
  sameColumns?: SameColumns;
  /** What `readsAsWorkbook` says, where it has been asked already. */
  isWorkbook?: boolean;
  /** Of a workbook, copy no more rows than this. */
  mostRows?: number;
}

export interface OpenedTable
  extends Table,
    Partial<Pick<SheetCopy, 'notCarriedOver' | 'isXlsx' | 'hasFormulas' | 'uncalculated' | 'sumsAboveEnd'>> {
  /** It is a copy of only the first rows. */
  isCutShort?: boolean;
}

const MOST_SAMPLE_BYTES = 16 * 1024 * 1024;

/** The cells of the first rows of data. Fewer, where they are very long. */
export function firstRows(file: TextFile, count: number): string[][] {
  const rows: string[][] = [];
  for (const batch of withoutParts(scanFile(file, { tolerant: true }), NOT_DATA)) {
    for (let row = 0; row < batch.count && rows.length < count; row++) rows.push(batch.cells(row));
    if (rows.length === count || (rows.length > 0 && batch.offset + batch.byteLength > MOST_SAMPLE_BYTES)) break;
  }
  return rows;
}

function layoutOf(location: string, name: string, read: Read, { columnNames = [], sameColumns }: OpenOptions): Layout {
  const header = read.header ?? ((read.headerRows ?? 1) > 1 || undefined);
  const layout = { ...detectLayout(location, name, { ...read, header }), sameColumns };
  if (layout.header || header !== undefined || columnNames.length === 0) return layout;
  const firstCells = new Set(firstRows({ name, location, layout }, 1)[0]?.map(loose));
  if (!columnNames.some((column) => firstCells.has(loose(column)))) return layout;
  const { format, delimiter, skipRows } = layout;
  return { ...detectLayout(location, name, { ...read, format, delimiter, skipRows, header: true }), sameColumns };
}

async function openText(location: string, name: string, options: OpenOptions): Promise<OpenedTable> {
  const { scratch, progress, mostRows } = options;
  const read: Read = options.read.format === 'workbook' ? { ...options.read, format: 'table' } : options.read;
  const table = { name, location, layout: layoutOf(location, name, read, options), bytes: fileSize(location, name) };
  if (!(read.unwrap ?? (read.delimiter !== '' && looksWrapped(table)))) return table;
  const copy = scratch.newFile('unwrapped');
  const isCutShort = await unwrapRows(table, copy, progress, mostRows);
  const layout = { ...layoutOf(copy, name, { format: 'table', ...read }, options), unwrap: true };
  return { name, location: copy, layout, bytes: fileSize(copy, name), isCutShort };
}

async function openSheet(location: string, name: string, options: OpenOptions): Promise<OpenedTable> {
  const { read, scratch, progress, mostRows } = options;
  if (fileSize(location, name) === 0)
    throw new ProblemError('bad-workbook', `${name} is empty. Save it again in Excel.`);
  const copy = scratch.newFile('sheet.csv');
  const copied = await copySheetAsCsv(
    { location, name, sheet: read.sheet === ALL_SHEETS ? undefined : read.sheet },
    copy,
    progress,
    mostRows,
  );
  const { sheet, sheets, covers, otherTables, numberFormats, ...more } = copied;
  return { ...openSheetCopy(copy, name, options, { sheet, sheets, covers, otherTables, numberFormats }), ...more };
}

export function openSheetCopy(copy: string, name: string, options: OpenOptions, known: Partial<Layout>): Table {
  const { header, headerRows, skipRows } = options.read;
  const found = layoutOf(copy, name, { ...PLAIN_CSV, encoding: SHEET_ENCODING, header, headerRows, skipRows }, options);
  return { name, location: copy, layout: { ...found, format: 'workbook', ...known }, bytes: fileSize(copy, name) };
}

/** Finds out how a text file or a workbook is read, ready for its rows to be scanned. */
export function openTable(location: string, name: string, options: OpenOptions): Promise<OpenedTable> {
  const isWorkbook = options.isWorkbook ?? readsAsWorkbook({ location, path: name, read: options.read });
  return (isWorkbook ? openSheet : openText)(location, name, options);
}
