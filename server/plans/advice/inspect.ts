import fs from 'node:fs';
import type { Inspection, InspectListRequest, InspectRequest, Part, SomeRows } from '../../../shared/api/sources.ts';
import { type Problem, type ProblemCode, ProblemError } from '../../../shared/problems.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { ALL_SHEETS } from '../../../shared/sheet-paths.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { pathInSource, type Reach, sourceFolder } from '../../sources/paths.ts';
import { Lists } from '../../steps/lists/lists.ts';
import { readingOf } from '../../tables/layout.ts';
import { openTable } from '../../tables/open-table.ts';
import { withParts } from '../../tables/parts/find-parts.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { Table } from '../../tables/table.ts';
import { isWorkbook } from '../../tables/workbooks/index.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { withScratch } from '../../work/scratch.ts';

const ROWS_SHOWN = 100;
const LAST_ROWS_SHOWN = 30;
const MOST_BYTES_TO_END = 512 * 2 ** 20;
/** Enough of a sheet for titles, blank rows and the rows that are shown. */
const SHEET_ROWS = 1000;
/** These are about the request. Any other problem is about the file, and is part of the answer. */
const REFUSALS: ProblemCode[] = ['forbidden-path', 'not-found', 'missing-list', 'invalid-recipe'];

export interface AdviceTools {
  reach: Reach;
  scratchFolder: string;
}

function problemIn(error: unknown): Problem {
  if (error instanceof ProblemError && !REFUSALS.includes(error.problem.code)) return error.problem;
  throw error;
}

function unopened(name: string, read: Read = {}): Inspection {
  const format = read.format === 'workbook' || isWorkbook(name) ? 'workbook' : 'lines';
  const dialect = { delimiter: '', quote: '', escape: 'double', skipSpaces: false } as const;
  return { format, encoding: 'utf-8', ...dialect, header: false, skipRows: 0, doubts: [], columns: [], rows: [] };
}

interface Shown {
  cells: string[];
  sheetRow: number;
  part: Part;
}

type Asked = Pick<InspectRequest, 'shorten' | 'withEnd'>;

const shownRow = (batch: RowBatch, row: number, { shorten }: Asked): Shown => ({
  cells: shorten ? shortRow(batch.cells(row)) : batch.cells(row),
  sheetRow: batch.sheetRows[row],
  part: batch.part,
});

const someRows = (shown: Shown[]): SomeRows => ({
  rows: shown.map(({ cells }) => cells),
  sheetRows: shown.map(({ sheetRow }) => sheetRow),
  parts: shown.some(({ part }) => part !== 'data') ? shown.map(({ part }) => part) : undefined,
});

function lastRows(table: Table, asked: Asked): Shown[] {
  let last: Shown[] = [];
  for (const batch of scanFile(table, { tolerant: true })) {
    for (let row = Math.max(0, batch.count - LAST_ROWS_SHOWN); row < batch.count; row++)
      last.push(shownRow(batch, row, asked));
    last = last.slice(-LAST_ROWS_SHOWN);
  }
  return last;
}

/** How a table is written, and its headings. */
export function headOf({ layout }: Table): Omit<Inspection, 'rows'> {
  return { ...readingOf(layout), columns: layout.columns, hasMark: layout.markBytes > 0, lineEnd: layout.lineEnd };
}

async function inspect(open: () => Promise<Table>, fallback: Inspection, asked: Asked): Promise<Inspection> {
  const first: Shown[] = [];
  let table: Table | undefined;
  const found = (): Inspection => (table ? { ...headOf(table), ...someRows(first) } : fallback);
  try {
    table = await open();
    for (const batch of scanFile(table)) {
      for (let row = 0; row < batch.count && first.length < ROWS_SHOWN; row++) first.push(shownRow(batch, row, asked));
      if (first.length === ROWS_SHOWN) break;
    }
    const end = asked.withEnd && table.bytes <= MOST_BYTES_TO_END ? someRows(lastRows(table, asked)) : undefined;
    return { ...found(), end };
  } catch (error) {
    return { ...found(), problem: problemIn(error) };
  }
}

/** How a file would be read, with its first rows. */
export function inspectFile(
  { source, path, read = {}, ...asked }: InspectRequest,
  tools: AdviceTools,
): Promise<Inspection> {
  return withScratch(tools.scratchFolder, async (scratch) => {
    const location = pathInSource(tools.reach, sourceFolder(tools.reach, source), path);
    if (!fs.statSync(location, { throwIfNoEntry: false })?.isFile()) {
      throw new ProblemError('not-found', `There is no file called ${path}.`);
    }
    const options = { read, scratch, progress: NO_PROGRESS, mostRows: asked.withEnd ? undefined : SHEET_ROWS };
    const found = await inspect(
      async () => withParts(await openTable(location, path, options), read),
      unopened(path, read),
      asked,
    );
    // The first sheet stands for them all.
    return found.sheet && read.sheet === ALL_SHEETS ? { ...found, sheet: ALL_SHEETS, otherTables: undefined } : found;
  });
}

export function inspectList(
  { source, list, shorten }: InspectListRequest,
  { reach, scratchFolder }: AdviceTools,
): Promise<Inspection> {
  return withScratch(scratchFolder, (scratch) => {
    const lists = new Lists({ reach, folder: sourceFolder(reach, source), scratch, progress: NO_PROGRESS });
    return inspect(() => lists.open(list, {}, SHEET_ROWS), unopened('path' in list ? list.path : '', list.read), {
      shorten,
    });
  });
}
