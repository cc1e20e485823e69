import type { DiffItem, DiffPage, DiffQuery } from '../../../shared/api/plans.ts';
import { type BriefRow, briefEdit, briefRow } from '../../../shared/brief-rows.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { isEdit, isRemoval, stepOf } from '../../engine/marks.ts';
import { originsOf } from '../../engine/working-file.ts';
import { type FindOriginal, inPlan, type Plan } from '../plan.ts';
import { flaggedExtent, type RowRecord } from '../row-record.ts';
import { Ledger, type MarkedRow } from '../rows/ledger.ts';
import { RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { resultRows } from '../rows/result-rows.ts';
import { cellsAsAsked, indexedFile } from '../rows/shown-rows.ts';
import { staleColumns } from '../rows/stale-cells.ts';
import { oldRowEditor } from '../stored/old-edits.ts';
import { fileAt } from './find-file.ts';
import { searchRows } from './search.ts';

type Origins = DiffPage['columnOrigins'];

/** An edited row is shortened only once both of its forms are known, so that the change stays in view. */
function editAsAsked(before: string[], cells: string[], origins: Origins, query: DiffQuery): BriefRow {
  if (!query.brief && !query.shorten) return { cells, before };
  const old = cells.map((_, column) => before[origins ? (origins[column] ?? -1) : column] ?? '');
  const shown = query.brief
    ? briefEdit(
        cells.length,
        (column) => old[column],
        (_, column) => cells[column],
      )
    : { cells: shortRow(cells, old), before: shortRow(old, cells) };
  if (!origins) return shown;
  const inSource = cellsAsAsked(before, query).map((cell, from) => shown.before?.[origins.indexOf(from)] ?? cell);
  return { cells: shown.cells, before: inSource };
}

/** The result's columns, and where they come from if they are not simply the source's. */
function columnsOf(
  { layout, result }: RowRecord,
  query: DiffQuery,
): Pick<DiffPage, 'columns' | 'sourceColumns' | 'columnOrigins'> {
  const shown = (names: string[]): string[] => (query.brief ? briefRow(names) : names);
  const { columns } = result?.layout ?? layout;
  const origins = result ? originsOf(result.columnIds, layout.width) : [];
  const isSame = (from: number | null, column: number): boolean =>
    from === column && columns[column] === layout.columns[column];
  if (!result || (origins.length === layout.width && origins.every(isSame))) return { columns: shown(columns) };
  return { columns: shown(columns), sourceColumns: shown(layout.columns), columnOrigins: origins };
}

type Listed = MarkedRow & Pick<DiffItem, 'flaggedColumn'>;

interface View {
  countAbove(row: number): number;
  page(offset: number, limit: number): Listed[];
}

function viewOf(plan: Plan, record: RowRecord, ledger: Ledger, { show, flaggedBy }: DiffQuery): View {
  if (flaggedBy === undefined) {
    return { countAbove: (row) => ledger.countAbove(show, row), page: (...range) => ledger.page(show, ...range) };
  }
  const name = record.tallies[flaggedBy]?.flags;
  const extent = flaggedExtent(record);
  const flags = new Ledger(extent, name && inPlan(plan, name));
  return {
    countAbove: (row) => flags.countAbove('removed', Math.min(row, extent.rows)),
    page: (...range) =>
      flags.page('removed', ...range).map(({ row, reference: columnId }) => {
        const [mark, reference] = ledger.marks(row, 1);
        const column = record.result?.columnIds.indexOf(columnId) ?? columnId;
        return { row, mark, reference, startsFold: false, flaggedColumn: column < 0 ? undefined : column };
      }),
  };
}

function foundView(found: number[], ledger: Ledger): View {
  return {
    countAbove: (row) => found.filter((each) => each < row).length,
    page: (offset, limit) =>
      found.slice(offset, offset + limit).map((row) => {
        const [mark, reference] = ledger.marks(row, 1);
        return { row, mark, reference, startsFold: false };
      }),
  };
}

export function diffPage(plan: Plan, query: DiffQuery, find: FindOriginal): DiffPage {
  const asked = fileAt(plan, query.path);
  // A workbook's result, or a copy, has the diff of the file that it comes from.
  const file = !wasRead(asked) && asked.madeFrom ? fileAt(plan, asked.madeFrom) : asked;
  if (!wasRead(file)) return { total: 0, offset: 0, columns: [], items: [], partial: plan.partial };

  const { rows, tallies, result } = file.rows;
  const recorded = new RecordedFile(plan, file, find);
  const source = indexedFile(plan, recorded.text, file.rows);
  const view = query.search
    ? foundView(searchRows(plan, file, recorded, query.search, query.show), recorded.ledger)
    : viewOf(plan, file.rows, recorded.ledger, query);
  const offset = query.at === undefined ? query.offset : view.countAbove(source.rowAt(query.at, rows));
  const listed = view.page(offset, query.limit + 1);
  const onPage = listed.slice(0, query.limit);
  const staying = onPage.flatMap(({ row, mark }) => (isRemoval(mark) ? [] : [row]));
  const left = result && resultRows(plan, result, recorded.ledger, staying);
  const columns = columnsOf(file.rows, query);
  const editAgain = oldRowEditor(result ? [] : plan.recipe.steps, tallies);

  const items = source.read(
    onPage.map(({ row }) => row),
    (batch, inBatch, at): DiffItem => {
      const { row, mark, reference, startsFold, flaggedColumn } = listed[at];
      const part = batch.part === 'data' ? undefined : batch.part;
      const place = { row: row + 1, sheetRow: batch.sheetRows[inBatch], part, flaggedColumn };
      const run = (listed[at + 1]?.row ?? rows) - row;
      // Folding one row would take as much room as showing it.
      if (startsFold && run > 1) return { ...place, part: undefined, change: 'folded', cells: [], folded: run };
      const before = batch.cells(inBatch);
      if (isEdit(mark)) {
        const shown = editAsAsked(before, left?.get(row) ?? before.map(editAgain), columns.columnOrigins, query);
        return { ...place, change: 'edited', ...shown, step: stepOf(mark) };
      }
      const cells = cellsAsAsked(left?.get(row) ?? before, query);
      return mark === 0
        ? { ...place, change: 'kept', cells, before: columns.columnOrigins && cellsAsAsked(before, query) }
        : { ...place, change: 'removed', cells, ...recorded.explainRemoval(mark, reference) };
    },
  );
  const sheetRows = items.map(({ sheetRow }) => sheetRow);
  const stale = file.rows.stale ? staleColumns(plan, file.rows.stale, 'sheetRow', sheetRows) : [];
  for (const [at, columns] of stale.entries()) if (items[at].change !== 'folded') items[at].stale = columns;
  const partial = plan.partial || (file.rowsIn === null && query.show !== 'kept');
  return { total: view.countAbove(rows), offset, ...columns, items, partial };
}
