import type { HeadedFiles, Headers, HeadersRequest } from '../../../shared/api/columns.ts';
import { briefRow } from '../../../shared/brief-rows.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { isTableName } from '../../../shared/table-names.ts';
import { firstRows, openTable } from '../../tables/open-table.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';

/** The forms wait for this answer. */
const MOST_MS = 4000;
const MOST_HEADERS = 100;
const SAMPLE_ROWS = 100;
const SHEET_ROWS = 200;
/** Where no file is named like a table, as among photos or logs. */
const MOST_OTHER_FILES = 20;

/** The different headers among the chosen files, each with some rows. */
export function findHeaders(request: HeadersRequest, tools: AdviceTools): Promise<Headers> {
  return withChosenFiles(request, tools, async (inputs, { scratch, progress }) => {
    const filled = inputs.filter(({ stamp }) => stamp.size > 0);
    const tables = filled.filter(({ path }) => isTableName(path));
    const files = tables.length > 0 ? tables : filled.slice(0, MOST_OTHER_FILES);
    const found = new Map<string, HeadedFiles>();
    const deadline = performance.now() + MOST_MS;
    let unseen = files.length;
    for (const { path, location, read } of files) {
      if (performance.now() > deadline || found.size === MOST_HEADERS) break;
      unseen--;
      try {
        const table = await openTable(location, path, { read, scratch, progress, mostRows: SHEET_ROWS });
        const { columns, width, format, header } = table.layout;
        const key = JSON.stringify([columns, width]);
        const same = found.get(key) ?? { paths: [], columns, width, isLines: format === 'lines' && !header, rows: [] };
        if (same.rows.length === 0) same.rows = firstRows(table, SAMPLE_ROWS).map((cells) => briefRow(cells));
        same.paths.push(path);
        found.set(key, same);
      } catch (error) {
        // The preview says what is wrong with such a file.
        if (!(error instanceof ProblemError)) throw error;
      }
    }
    return { items: [...found.values()], unseen };
  });
}
