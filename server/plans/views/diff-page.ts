import type { DiffItem, DiffPage, DiffQuery } from '../../../shared/api/plans.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { isEdit, stepOf } from '../../steps/marks.ts';
import { IndexedFile } from '../../tables/row-index.ts';
import { asTheyAre, type HoldRow } from '../../work/parked/row-parker.ts';
import { type FindOriginal, inPlan, type Plan } from '../plan.ts';
import type { MarkedRow } from '../rows/ledger.ts';
import { RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { fileAt } from './find-file.ts';

function itemOf(
  recorded: RecordedFile,
  marked: MarkedRow,
  { sheetRow, cells }: { sheetRow: number; cells: string[] },
  nextRow: number,
): DiffItem {
  const { mark, reference, startsFold } = marked;
  const place = { row: marked.row + 1, sheetRow };
  // Folding one row would take as much room as showing it.
  if (startsFold && nextRow - marked.row > 1)
    return { ...place, change: 'folded', cells: [], folded: nextRow - marked.row };
  if (mark === 0) return { ...place, change: 'kept', cells };
  if (isEdit(mark))
    return { ...place, change: 'edited', cells: recorded.editedCells(cells), before: cells, step: stepOf(mark) };
  return { ...place, change: 'removed', cells, ...recorded.explainRemoval(mark, reference) };
}

/** An edited row is shortened only once both of its forms are known, so that the change stays in view. */
function withShortEdit(item: DiffItem): DiffItem {
  const { cells, before } = item;
  return before ? { ...item, cells: shortRow(cells, before), before: shortRow(before, cells) } : item;
}

export function diffPage(plan: Plan, query: DiffQuery, find: FindOriginal, hold: HoldRow = asTheyAre): DiffPage {
  const asked = fileAt(plan, query.path);
  // A workbook's result, or a copy, has the diff of the file that it comes from.
  const file = !wasRead(asked) && asked.madeFrom ? fileAt(plan, asked.madeFrom) : asked;
  if (!wasRead(file)) return { total: 0, offset: 0, columns: [], items: [], partial: plan.partial };

  const { layout, rows, index } = file.rows;
  const recorded = new RecordedFile(plan, file, find);
  const source = new IndexedFile(recorded.text, index && inPlan(plan, index));
  const total = recorded.ledger.countAbove(query.show, rows);
  const offset =
    query.at === undefined ? query.offset : recorded.ledger.countAbove(query.show, source.rowAt(query.at, rows));
  const marked = recorded.ledger.page(query.show, offset, query.limit + 1);
  const places = marked.slice(0, query.limit).map(({ row }) => row);
  const items = source.read(places, (row, at) => {
    const cells = row.cells(query.shorten && !isEdit(marked[at].mark));
    const whole = itemOf(recorded, marked[at], { sheetRow: row.sheetRow, cells }, marked[at + 1]?.row ?? rows);
    const item = query.shorten ? withShortEdit(whole) : whole;
    return { ...item, cells: hold(item.cells), ...(item.before && { before: hold(item.before) }) };
  });
  return {
    total,
    offset,
    columns: layout.columns,
    items,
    partial: plan.partial || (file.rowsIn === null && query.show !== 'kept'),
  };
}
