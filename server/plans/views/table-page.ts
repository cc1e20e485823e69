import fs from 'node:fs';
import type { TablePage, TableQuery } from '../../../shared/api/plans.ts';
import { briefRow } from '../../../shared/brief-rows.ts';
import { readAmountFreely } from '../../../shared/values/amounts.ts';
import { numberKey, textKey } from '../../steps/sort/sort-keys.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { type FindOriginal, inPlan, inSource, type Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { TableRecord } from '../row-record.ts';
import { cellsAsAsked, indexedFile } from '../rows/shown-rows.ts';
import { staleColumns } from '../rows/stale-cells.ts';
import { fileAt } from './find-file.ts';
import { remember, rowsHolding } from './search.ts';

/** A table this small is sorted for the page in memory. */
const SORTABLE_ROWS = 200_000;
const SORTABLE_BYTES = 8 * 1024 * 1024;

export interface ResultTable extends TableRecord {
  text: TextFile;
}

/** A file's result as rows of text, if it has any. */
export function resultTable(plan: Plan, file: PlannedFile, find: FindOriginal): ResultTable | undefined {
  const source = file.madeFrom ? plan.files.withPath(file.madeFrom) : file;
  const content = file.table?.content ?? file.result ?? source?.rows?.sheetCopy;
  const location = content ? inPlan(plan, content) : find(inSource(plan, source?.path ?? file.path));
  const record = file.table ?? (content === source?.rows?.sheetCopy ? source?.rows : undefined);
  const layout = (record ?? source?.rows?.result ?? source?.rows)?.layout;
  if (!layout || !fs.existsSync(location)) return undefined;
  return {
    ...(record ?? { layout, rows: file.rowsOut ?? source?.rowsOut ?? 0 }),
    text: { name: file.path, location, layout },
  };
}

let lastSorted: { id: string; rows: string[][] } | undefined;

function sortedRows({ text, rows }: ResultTable, column: number, descending: boolean): string[][] {
  const id = JSON.stringify([text.location, column, descending]);
  if (lastSorted?.id === id) return lastSorted.rows;
  const keyed = firstRows(text, rows).map((cells) => {
    const number = readAmountFreely(cells[column] ?? '', '.');
    return { cells, key: number ? `0${numberKey(number)}` : `1${textKey(cells[column] ?? '')}` };
  });
  keyed.sort((a, b) => (a.key === b.key ? 0 : a.key < b.key !== descending ? -1 : 1));
  lastSorted = { id, rows: keyed.map(({ cells }) => cells) };
  return lastSorted.rows;
}

export function tablePage(plan: Plan, query: TableQuery, find: FindOriginal): TablePage {
  const file = fileAt(plan, query.path);
  const table = resultTable(plan, query.details && file.details ? { ...file, table: file.details } : file, find);
  if (!table) return { total: 0, columns: [], rows: [], sortable: false };
  const sortable =
    !file.rows?.stale && table.rows <= SORTABLE_ROWS && fs.statSync(table.text.location).size <= SORTABLE_BYTES;
  const { search, offset, limit } = query;
  const found = search ? remember(plan, search, table.text.location, () => rowsHolding(table.text, search)) : undefined;
  const total = found?.length ?? table.rows;
  const end = Math.min(offset + limit, total);
  const places = found?.slice(offset, end) ?? Array.from({ length: Math.max(0, end - offset) }, (_, at) => offset + at);
  const columns = query.brief ? briefRow(table.layout.columns) : table.layout.columns;
  const rows =
    sortable && query.sort !== undefined && !found
      ? sortedRows(table, query.sort, query.descending)
          .slice(offset, end)
          .map((cells) => cellsAsAsked(cells, query))
      : indexedFile(plan, table.text, table).read(places, (batch, row) => cellsAsAsked(batch.cells(row), query));
  const stale = file.rows?.stale && staleColumns(plan, file.rows.stale, 'position', places).map((each) => each ?? []);
  return { total, columns, rows, sortable: sortable && !found, places: found && places, stale };
}
