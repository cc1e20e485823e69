import type { DiffItem, DiffPage, DiffQuery } from '../../../shared/api/plans.ts';
import { type BriefRow, briefEdit, briefRow } from '../../../shared/brief-rows.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { isEdit, stepOf } from '../../steps/marks.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { MarkedRow } from '../rows/ledger.ts';
import { RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { type RowEditor, rowEditor } from '../rows/row-edits.ts';
import { cellsAsAsked, indexedFile } from '../rows/shown-rows.ts';
import { fileAt } from './find-file.ts';

type ShownRow = BriefRow & { sheetRow: number };

function itemOf(recorded: RecordedFile, marked: MarkedRow, shown: ShownRow, nextRow: number): DiffItem {
  const { mark, reference, startsFold } = marked;
  const place = { row: marked.row + 1, sheetRow: shown.sheetRow };
  // Folding one row would take as much room as showing it.
  if (startsFold && nextRow - marked.row > 1)
    return { ...place, change: 'folded', cells: [], folded: nextRow - marked.row };
  const { cells, before } = shown;
  if (mark === 0) return { ...place, change: 'kept', cells };
  if (isEdit(mark)) return { ...place, change: 'edited', cells, before, step: stepOf(mark) };
  return { ...place, change: 'removed', cells, ...recorded.explainRemoval(mark, reference) };
}

/** An edited row is shortened only once both of its forms are known, so that the change stays in view. */
function editAsAsked(before: string[], edit: RowEditor, { brief, shorten }: DiffQuery): BriefRow {
  if (brief) return briefEdit(before.length, (column) => before[column], edit);
  const cells = before.map(edit);
  return shorten ? { cells: shortRow(cells, before), before: shortRow(before, cells) } : { cells, before };
}

export function diffPage(plan: Plan, query: DiffQuery, find: FindOriginal): DiffPage {
  const asked = fileAt(plan, query.path);
  // A workbook's result, or a copy, has the diff of the file that it comes from.
  const file = !wasRead(asked) && asked.madeFrom ? fileAt(plan, asked.madeFrom) : asked;
  if (!wasRead(file)) return { total: 0, offset: 0, columns: [], items: [], partial: plan.partial };

  const { layout, rows, tallies } = file.rows;
  const recorded = new RecordedFile(plan, file, find);
  const source = indexedFile(plan, recorded.text, file.rows);
  const total = recorded.ledger.countAbove(query.show, rows);
  const offset =
    query.at === undefined ? query.offset : recorded.ledger.countAbove(query.show, source.rowAt(query.at, rows));
  const marked = recorded.ledger.page(query.show, offset, query.limit + 1);
  const onPage = marked.slice(0, query.limit);
  const edit = rowEditor(plan.recipe.steps, tallies);
  const places = onPage.map(({ row }) => row);
  const items = source.read(places, (batch, row, at) => {
    const cells = batch.cells(row);
    const shown = isEdit(marked[at].mark) ? editAsAsked(cells, edit, query) : { cells: cellsAsAsked(cells, query) };
    return itemOf(recorded, marked[at], { ...shown, sheetRow: batch.sheetRows[row] }, marked[at + 1]?.row ?? rows);
  });
  return {
    total,
    offset,
    columns: query.brief ? briefRow(layout.columns) : layout.columns,
    items,
    partial: plan.partial || (file.rowsIn === null && query.show !== 'kept'),
  };
}
