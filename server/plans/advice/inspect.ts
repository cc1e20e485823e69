import fs from 'node:fs';
import type { Inspection, InspectListRequest, InspectRequest } from '../../../shared/api/sources.ts';
import { type Problem, type ProblemCode, ProblemError } from '../../../shared/problems.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { pathInSource, type Reach, sourceFolder } from '../../sources/paths.ts';
import { Lists } from '../../steps/lists/lists.ts';
import { readingOf } from '../../tables/layout.ts';
import { openTable } from '../../tables/open-table.ts';
import { isWorkbook } from '../../tables/workbooks/index.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { Table } from '../../tables/table.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { withScratch } from '../../work/scratch.ts';

const ROWS_SHOWN = 100;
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

async function inspect(
  open: () => Promise<Table>,
  fallback: Inspection,
  shorten: boolean | undefined,
): Promise<Inspection> {
  let inspection = fallback;
  try {
    const table = await open();
    const rows: string[][] = [];
    const { columns, markBytes, lineEnd } = table.layout;
    inspection = { ...readingOf(table.layout), columns, hasMark: markBytes > 0, lineEnd, rows };
    for (const batch of scanFile(table)) {
      for (let row = 0; row < batch.count && rows.length < ROWS_SHOWN; row++) {
        rows.push(shorten ? shortRow(batch.cells(row)) : batch.cells(row));
      }
      Object.assign(inspection, readingOf(table.layout));
      if (rows.length === ROWS_SHOWN) break;
    }
    return inspection;
  } catch (error) {
    return { ...inspection, problem: problemIn(error) };
  }
}

/** How a file would be read, with its first rows. */
export function inspectFile(
  { source, path, read = {}, shorten }: InspectRequest,
  tools: AdviceTools,
): Promise<Inspection> {
  return withScratch(tools.scratchFolder, (scratch) => {
    const location = pathInSource(tools.reach, sourceFolder(tools.reach, source), path);
    if (!fs.statSync(location, { throwIfNoEntry: false })?.isFile()) {
      throw new ProblemError('not-found', `There is no file called ${path}.`);
    }
    const options = { read, scratch, progress: NO_PROGRESS, mostRows: SHEET_ROWS };
    return inspect(() => openTable(location, path, options), unopened(path, read), shorten);
  });
}

export function inspectList(
  { source, list, shorten }: InspectListRequest,
  { reach, scratchFolder }: AdviceTools,
): Promise<Inspection> {
  return withScratch(scratchFolder, (scratch) => {
    const lists = new Lists({ reach, folder: sourceFolder(reach, source), scratch, progress: NO_PROGRESS });
    return inspect(
      () => lists.open(list, {}, SHEET_ROWS),
      unopened('path' in list ? list.path : '', list.read),
      shorten,
    );
  });
}
