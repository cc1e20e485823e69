// A row in brief is as much of it as a table shows, so a page of them is small whatever the rows hold.
import { excerpt, firstDifference, isSecondHalf } from './short-rows.ts';

/** A table's cell cannot span more than 1,000 columns, and a fold spans them all. */
export const BRIEF_COLUMNS = 900;
export const BRIEF_CHARACTERS = 200;
/** As many as the page asks for at once. The heaviest rows in brief take milliseconds each. */
export const BRIEF_PAGE_ROWS = 20;
/** Once a row has used this up, each further cell gets only its first words. */
const ROW_CHARACTERS = 12_000;
const LEAST_CHARACTERS = 24;
const BEFORE_A_CHANGE = 30;

export interface BriefRow {
  cells: string[];
  /** Of an edited row, the old cells. */
  before?: string[];
}

const roomIn = (left: number): number => Math.min(Math.max(left, LEAST_CHARACTERS), BRIEF_CHARACTERS);

/** `startOf` gives a cell's text, which it may cut short anywhere after `enough` characters. */
export function briefCells(count: number, startOf: (column: number, enough: number) => string): string[] {
  const cells: string[] = [];
  for (let left = ROW_CHARACTERS; cells.length < Math.min(count, BRIEF_COLUMNS); ) {
    const room = roomIn(left);
    const cell = excerpt(startOf(cells.length, room + 1), 0, room);
    cells.push(cell);
    left -= cell.length;
  }
  return cells;
}

export const briefRow = (cells: string[]): string[] => briefCells(cells.length, (column) => cells[column]);

function sharedEnd(a: string, b: string, most: number): number {
  let length = 0;
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++;
  return length > 0 && isSecondHalf(a, a.length - length) ? length - 1 : length;
}

/** Both texts keep the same few words on either side of the change, so that only the change is marked. */
function aroundChange(before: string, after: string, room: number): { before: string; after: string } {
  if (Math.max(before.length, after.length) <= room) return { before, after };
  if (before === after) {
    const start = excerpt(before, 0, room);
    return { before: start, after: start };
  }
  const difference = firstDifference(before, after);
  const start = difference > 0 && isSecondHalf(before, difference) ? difference - 1 : difference;
  const end = sharedEnd(before, after, Math.min(before.length, after.length) - start);
  const leadLength = Math.min(BEFORE_A_CHANGE, room / 3) | 0;
  const lead = excerpt(before.slice(0, start), Math.max(0, start - leadLength), leadLength);
  const tail = excerpt(before.slice(before.length - end), 0, room / 2);
  const cut = (text: string): string => [lead, excerpt(text.slice(start, text.length - end), 0, room), tail].join('');
  return { before: cut(before), after: cut(after) };
}

/** The cells are asked for one at a time, since each may be huge. */
export function briefEdit(
  count: number,
  cellAt: (column: number) => string,
  edit: (cell: string, column: number) => string,
): BriefRow {
  const row = { cells: [] as string[], before: [] as string[] };
  for (let left = ROW_CHARACTERS; row.cells.length < Math.min(count, BRIEF_COLUMNS); ) {
    const old = cellAt(row.cells.length);
    const now = edit(old, row.cells.length);
    const room = roomIn(left);
    const { before, after } = aroundChange(old, now, room);
    row.before.push(before);
    row.cells.push(after);
    left -= after.length;
  }
  return row;
}

/** Whether the whole row may have more to show. */
export const mayBeCut = ({ cells, before = [] }: BriefRow): boolean =>
  cells.length === BRIEF_COLUMNS || [...cells, ...before].some((cell) => cell.includes('…'));
