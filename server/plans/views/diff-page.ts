import type { DiffItem, DiffPage, DiffQuery } from '../../../shared/api/plans.ts';
import { type BriefRow, briefRow } from '../../../shared/brief-rows.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { isEdit, stepOf } from '../../steps/marks.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { asTheyAre, type HoldRow } from '../../work/parked/row-parker.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { MarkedRow } from '../rows/ledger.ts';
import { RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { editInBrief, type RowEditor, rowEditor } from '../rows/row-edits.ts';
import { briefIn, cellsAsAsked, indexedFile, type ShownRow, withRestRead } from '../rows/shown-rows.ts';
import { fileAt } from './find-file.ts';

function itemOf(recorded: RecordedFile, marked: MarkedRow, shown: ShownRow, nextRow: number, hold: HoldRow): DiffItem {
  const { mark, reference, startsFold } = marked;
  const place = { row: marked.row + 1, sheetRow: shown.sheetRow };
  // Folding one row would take as much room as showing it.
  if (startsFold && nextRow - marked.row > 1)
    return { ...place, change: 'folded', cells: [], folded: nextRow - marked.row };
  const cells = hold(shown.cells);
  if (mark === 0) return { ...place, change: 'kept', cells };
  if (isEdit(mark)) return { ...place, change: 'edited', cells, before: hold(shown.before ?? []), step: stepOf(mark) };
  return { ...place, change: 'removed', cells, ...recorded.explainRemoval(mark, reference) };
}

/** An edited row is shortened only once both of its forms are known, so that the change stays in view. */
function editAsAsked(batch: RowBatch, row: number, edit: RowEditor, { brief, shorten }: DiffQuery): BriefRow {
  if (brief) return editInBrief(batch, row, edit);
  const before = batch.cells(row);
  const cells = before.map(edit);
  return shorten ? { cells: shortRow(cells, before), before: shortRow(before, cells) } : { cells, before };
}

export function diffPage(plan: Plan, query: DiffQuery, find: FindOriginal, hold: HoldRow = asTheyAre): DiffPage {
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
  const itemAt = (at: number, shown: ShownRow): DiffItem =>
    itemOf(recorded, marked[at], shown, marked[at + 1]?.row ?? rows, hold);
  const stored = onPage.map(({ row, mark }, at) => {
    const brief = query.brief && briefIn(plan, isEdit(mark) ? file.rows.edits : file.rows.briefs, row);
    return brief ? itemAt(at, brief) : undefined;
  });
  const places = onPage.map(({ row }) => row);
  const items = withRestRead(stored, places, source, (batch, row, at) =>
    itemAt(at, {
      sheetRow: batch.sheetRows[row],
      ...(isEdit(marked[at].mark) ? editAsAsked(batch, row, edit, query) : { cells: cellsAsAsked(batch, row, query) }),
    }),
  );
  return {
    total,
    offset,
    columns: query.brief ? briefRow(layout.columns) : layout.columns,
    items,
    partial: plan.partial || (file.rowsIn === null && query.show !== 'kept'),
  };
}
