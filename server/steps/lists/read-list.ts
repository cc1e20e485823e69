import { columnLabel, findColumn, findColumns } from '../../../shared/columns/header.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { isBlank, loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { List } from '../../../shared/recipe/list.ts';
import type { ListRows } from '../../sources/source-file.ts';
import { firstRows, type OpenedTable } from '../../tables/open-table.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { Lists } from './lists.ts';

const SAMPLE_ROWS = 200;
const HEADING_WORD =
  '(?:e-?mails?|address(?:es)?|ids?|numbers?|no|nr|codes?|names?|files?|filenames?|terms?|words?|keywords?|values?|old|new|from|to|before|after|orders?|skus?|refs?|references?|domains?)';
const HEADING = new RegExp(`^${HEADING_WORD}(?:[ _.-]+${HEADING_WORD})*[.:#]?$`);
/** Entries of one kind share these, and a heading has none of them. */
const TRAITS = [/\d/, /@/, /\.\w/];

function isPlainlyHeader([first, ...others]: string[][]): boolean {
  if (!first || others.length === 0) return false;
  if (first.every((cell) => HEADING.test(loose(cell)))) return true;
  if (others.length < 2 || first.some((cell) => TRAITS.some((trait) => trait.test(cell)))) return false;
  const isShared = (trait: RegExp, column: number): boolean =>
    others.filter((row) => trait.test(row[column] ?? '')).length >= others.length * 0.9;
  return first.some((_, column) => TRAITS.some((trait) => isShared(trait, column)));
}

/** Opens a list whose entries match parts of a text. A stray header would do harm there, so a plain one is left out. */
export async function openEntries(lists: Lists, list: List, mostRows?: number): Promise<OpenedTable> {
  if (typeof list.column === 'string') return lists.open(list, { header: true }, mostRows);
  const table = await lists.open(list, { header: false }, mostRows);
  if (list.read?.header !== undefined || 'values' in list) return table;
  const hasHeader = isPlainlyHeader(firstRows(table, SAMPLE_ROWS).filter(hasText));
  if (hasHeader) return lists.open(list, { header: true }, mostRows);
  return table.layout.width === 1 && table.layout.skipRows > 0
    ? lists.open(list, { header: false, skipRows: 0 }, mostRows)
    : table;
}

const hasText = (cells: string[]): boolean => !cells.every(isBlank);

function rowsOf(table: OpenedTable, places?: number[]): ListRows {
  const tooLarge = (): ProblemError =>
    new ProblemError(
      'too-large',
      `This step takes a list of up to ${LIMITS.termEntries.toLocaleString('en')} entries and ${LIMITS.termBytes / 2 ** 20} MB, and ${table.name} is larger. Split the list, or use “Remove people on a list”, which takes any size.`,
    );
  if (table.bytes > LIMITS.termBytes) throw tooLarge();
  const rows: string[][] = [];
  for (const batch of scanFile(table)) {
    for (let row = 0; row < batch.count; row++) {
      const cells = batch.cells(row);
      if (hasText(cells)) rows.push(places?.map((place) => cells[place] ?? '') ?? cells);
    }
    if (rows.length > LIMITS.termEntries) throw tooLarge();
  }
  return { name: table.name, entries: rows.length, header: table.layout.header, rows };
}

/** Reads a list that gives names: these of its columns, or all. */
export async function readList(lists: Lists, list: List, columns?: Column[]): Promise<ListRows> {
  if (!columns) return rowsOf(await openEntries(lists, list));
  const table = await lists.open(list, columns.some((column) => typeof column === 'string') ? { header: true } : {});
  return rowsOf(table, findColumns(table, columns));
}

/** Entries that were written out one on a line, each but perhaps the last with a comma after it. */
function withoutCommas(entries: string[]): string[] {
  const COMMA = /[,;]\s*$/;
  const allHaveOne = entries.length > 1 && entries.slice(0, -1).every((entry) => COMMA.test(entry));
  return allHaveOne ? entries.map((entry) => entry.replace(COMMA, '')) : entries;
}

/** Reads a list whose entries match parts of a text, as rows of one cell. */
export async function readEntries(lists: Lists, list: List): Promise<ListRows> {
  const table = await openEntries(lists, list);
  const { rows, ...use } = rowsOf(table);
  const filled = new Set<number>();
  for (const cells of rows) for (const [column, cell] of cells.entries()) if (!isBlank(cell)) filled.add(column);
  const column = list.column === undefined ? Math.min(...filled) : findColumn(table, list.column);
  const isOneRow = rows.length === 1 && !use.header && list.column === undefined;
  const cells = (isOneRow ? rows[0] : rows.map((row) => row[column] ?? '')).filter((cell) => !isBlank(cell));
  const entries = 'values' in list ? cells : withoutCommas(cells);
  const message = `${use.name} has several columns, and only ${use.header ? `“${columnLabel(table.layout.columns, column)}”` : 'the first'} is used.`;
  const isGuessed = list.column === undefined && filled.size > 1 && !isOneRow;
  return {
    ...use,
    entries: entries.length,
    rows: entries.map((entry) => [entry]),
    notes: isGuessed ? [{ code: 'choose-column', message }] : [],
  };
}
