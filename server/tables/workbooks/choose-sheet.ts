import { ProblemError } from '../../../shared/problems.ts';
import { kindOf } from '../detect/cell-kinds.ts';
import type { Cell, Workbook } from './workbook.ts';

const MOST_COVER_ROWS = 5;

/** A cover is a few lone lines of words. A `column` is a table of one column. */
type SheetKind = 'empty' | 'cover' | 'column' | 'table';

export interface ChosenSheet {
  sheet: number;
  /** The names of the covers that were passed over. */
  covers: string[];
  /** The names of the other visible sheets that hold a table. */
  otherTables: string[];
}

const isFilled = ({ value }: Cell): boolean => value.trim() !== '';
const isEntry = ({ type, value }: Cell): boolean =>
  type === 'number' || /\S@\S+\.\w/.test(value) || ['number', 'year', 'code'].includes(kindOf(value));

/** `spare` is a place for a temporary file. */
async function kindOfSheet(workbook: Workbook, sheet: number, spare: string): Promise<SheetKind> {
  if (!(await workbook.hasCells(sheet))) return 'empty';
  if (await workbook.startsWide?.(sheet)) return 'table';
  const lone: Cell[] = [];
  for await (const { rows } of workbook.readRows(sheet, { columns: [], losses: new Set() }, spare)) {
    for (const { cells } of rows) {
      const filled = cells.filter(isFilled);
      if (filled.length > 1) return 'table';
      lone.push(...filled);
    }
    if (lone.length > MOST_COVER_ROWS) return 'column';
  }
  if (lone.length === 0) return 'empty';
  return lone.some(isEntry) ? 'column' : 'cover';
}

/** Damage in another sheet is no reason to refuse this one. */
export const unlessDamaged =
  <Result>(fallback: Result) =>
  (error: unknown): Result => {
    if (error instanceof ProblemError && error.problem.code === 'bad-workbook') return fallback;
    throw error;
  };

async function visibleKinds(workbook: Workbook, spare: string): Promise<SheetKind[]> {
  const kinds: SheetKind[] = [];
  for (const [sheet, { hidden }] of workbook.sheets.entries()) {
    kinds.push(hidden ? 'empty' : await kindOfSheet(workbook, sheet, spare).catch(unlessDamaged('table' as const)));
  }
  return kinds;
}

const holdsTable = (kind: SheetKind): boolean => kind === 'column' || kind === 'table';

/** The names of the visible sheets that hold a table. */
export async function visibleTables(workbook: Workbook, spare: string): Promise<string[]> {
  const kinds = await visibleKinds(workbook, spare);
  return workbook.sheets.filter((_, sheet) => holdsTable(kinds[sheet])).map(({ name }) => name);
}

/** The sheet to read when none is named. `first` is the first that has cells. */
export async function chooseSheet(workbook: Workbook, first: number, spare: string): Promise<ChosenSheet> {
  const hasOthers = workbook.sheets.some(({ hidden }, sheet) => !hidden && sheet !== first);
  const kinds = hasOthers ? await visibleKinds(workbook, spare) : [];
  const { activeSheet = first } = workbook;
  // A short list of names looks just like a cover, so against another list the sheet that was left open wins.
  const isLikelier = (kind: SheetKind, sheet: number): boolean =>
    kind === 'table' || (kind === 'column' && activeSheet >= sheet);
  const later = holdsTable(kinds[first]) ? -1 : kinds.findIndex(isLikelier);
  const sheet = Math.max(first, later);
  const namesOf = (test: (kind: SheetKind, other: number) => boolean): string[] =>
    workbook.sheets.filter((_, other) => other !== sheet && test(kinds[other], other)).map(({ name }) => name);
  return {
    sheet,
    covers: namesOf((kind, other) => kind === 'cover' && other < sheet),
    otherTables: namesOf(holdsTable),
  };
}
