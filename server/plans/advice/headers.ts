import type { HeadedFiles, Headers, HeadersRequest } from '../../../shared/api/columns.ts';
import { briefRow } from '../../../shared/brief-rows.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { isTableName } from '../../../shared/table-names.ts';
import type { Input } from '../../steps/input.ts';
import { firstRows, openTable } from '../../tables/open-table.ts';
import { withAllSheets } from '../make/all-sheets.ts';
import type { Planning } from '../make/planning.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';

/** The forms wait for the first answer, and ask again for a longer look if that left files unseen. */
const MOST_MS = { quick: 1000, thorough: 30_000 };
const MOST_HEADERS = 100;
const SAMPLE_ROWS = 100;
const SHEET_ROWS = 200;
/** Where no file is named like a table, as among photos or logs. */
const MOST_OTHER_FILES = 20;

async function addHeader(
  found: Map<string, HeadedFiles>,
  { path, location, read, sheetOf }: Input,
  { scratch, progress }: Planning,
): Promise<void> {
  try {
    const table = await openTable(location, sheetOf ?? path, { read, scratch, progress, mostRows: SHEET_ROWS });
    const { columns, width, format, header } = table.layout;
    const key = JSON.stringify([columns, width]);
    const same = found.get(key) ?? { paths: [], columns, width, isLines: format === 'lines' && !header, rows: [] };
    const room = SAMPLE_ROWS - same.rows.length;
    if (room > 0) same.rows.push(...firstRows(table, room).map((cells) => briefRow(cells)));
    same.paths.push(path);
    found.set(key, same);
  } catch (error) {
    // The preview says what is wrong with such a file.
    if (!(error instanceof ProblemError)) throw error;
  }
}

/** The different headers among the chosen files, each with some rows. */
export function findHeaders(request: HeadersRequest, tools: AdviceTools): Promise<Headers> {
  return withChosenFiles(request, tools, async (inputs, planning) => {
    const filled = inputs.filter(({ stamp }) => stamp.size > 0);
    const tables = filled.filter(({ path }) => isTableName(path));
    const files = tables.length > 0 ? tables : filled.slice(0, MOST_OTHER_FILES);
    const found = new Map<string, HeadedFiles>();
    const deadline = performance.now() + MOST_MS[request.thorough ? 'thorough' : 'quick'];
    let unseen = files.length;
    // Sheets are looked for only where a step reads rows.
    const reading: Planning = { ...planning, recipe: { ...planning.recipe, steps: [{ op: 'correct', cells: [] }] } };
    for (const file of files) {
      if ((found.size > 0 && performance.now() > deadline) || found.size >= MOST_HEADERS) break;
      unseen--;
      for (const input of await withAllSheets(reading, [file]))
        if (!input.sheets) await addHeader(found, input, planning);
    }
    return { items: [...found.values()], unseen };
  });
}
