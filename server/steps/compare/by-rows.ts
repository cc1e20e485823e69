import { loose } from '../../../shared/loose.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { Sorter } from '../../keys/sorter.ts';
import type { Table } from '../../tables/table.ts';
import { sumOf } from '../../work/arrays.ts';
import type { Progress } from '../../work/progress.ts';
import { ProgressShare } from '../../work/progress-share.ts';
import { addRecord, placeKey, recordsOf } from '../outputs/sorted-records.ts';
import type { StepContext } from '../step-context.ts';
import type { Change, Comparison, OnDifference, Pair } from './comparison.ts';
import { type SharedColumns, sharedColumns } from './shared-columns.ts';
import { type Row, SortedSide, sortSide } from './sorted-side.ts';

type Difference = [Change, cells: string[], sheetRows: (number | '')[]];

// For the bar: the later passes, beside reading the two files.
const JOIN_WEIGHT = 3 / 4;
const REPORT_WEIGHT = 1 / 8;
const ROWS_PER_REPORT = 256;
export const ROWS_WEIGHT = 1 + JOIN_WEIGHT + REPORT_WEIGHT;

interface Comparing extends SharedColumns {
  /** The form in which cells that match are equal. */
  formOf(cell: string): string;
  progress: Progress;
  /** Of both files. */
  bytes: number;
}

/** Whether rows of the two that have the same bytes have the same cells under the same headings. */
function areWrittenAlike(tables: (Table | undefined)[]): boolean {
  const [before, after] = tables.map((table) => {
    const { format, encoding, delimiter, quote, skipSpaces, columns } = table?.layout ?? {};
    return JSON.stringify([format, encoding, delimiter, quote, table?.layout.escape, skipSpaces, columns]);
  });
  return before === after;
}

function differencesOf(before: Row | undefined, after: Row | undefined, comparing: Comparing): Difference[] {
  const { formOf, keys, compared, labelOf } = comparing;
  const [side, { cells }] = before ? [0, before] : [1, after as Row];
  const whole = cells.join(', ');
  const key = keys ? keys[side].map((column) => cells[column] ?? '').join(', ') : whole;
  const rows: Difference[2] = [before?.sheetRow ?? '', after?.sheetRow ?? ''];
  if (!before) return [['added', [key, '', '', whole], rows]];
  if (!after) return [['removed', [key, '', whole, ''], rows]];
  const [old, now] = [compared(0, before.cells), compared(1, after.cells)];
  const differences: Difference[] = [];
  for (let column = 0; column < Math.max(old.length, now.length); column++) {
    const [from = '', to = ''] = [old[column], now[column]];
    if (from !== to && formOf(from) !== formOf(to))
      differences.push(['changed', [key, labelOf(column), from, to], rows]);
  }
  return differences;
}

/** Walks both sides in the order of their keys, and returns whether some key stands twice on one side. */
function joinSides(
  tables: (Table | undefined)[],
  sorters: Sorter[],
  inFileOrder: Sorter,
  comparing: Comparing,
): boolean {
  const [before, after] = sorters.map((sorter, side) => new SortedSide(sorter, tables[side]));
  const areAlike = areWrittenAlike(tables);
  const share = new ProgressShare(comparing.progress, comparing.bytes * JOIN_WEIGHT);
  share.expect(Math.max(...sorters.map((sorter) => sorter.length)));
  for (let turn = 1; before.hasRow || after.hasRow; turn++) {
    const order = before.hasRow && after.hasRow ? before.compareKeyWith(after) : before.hasRow ? -1 : 1;
    if (order !== 0 || !areAlike || !before.isWrittenAs(after)) {
      const [old, now] = [order <= 0 ? before.row() : undefined, order >= 0 ? after.row() : undefined];
      const differences = differencesOf(old, now, comparing);
      const place = old ? `0${placeKey(old.position)}` : `1${placeKey((now as Row).position)}`;
      if (differences.length > 0) addRecord(inFileOrder, place, differences);
    }
    if (order <= 0) before.advance();
    if (order >= 0) after.advance();
    if (turn % ROWS_PER_REPORT === 0) share.advance(ROWS_PER_REPORT);
  }
  share.finish();
  return before.repeatsKey || after.repeatsKey;
}

async function compare(
  step: StepOf<'compare'>,
  pair: Pair,
  context: StepContext,
  found: OnDifference,
): Promise<Problem[]> {
  const { progress } = context;
  const tables = pair.map(({ path, rows }) => rows && { ...rows.table, name: path });
  const formOf = step.match === 'exact' ? (cell: string): string => cell : loose;
  const bytes = sumOf(tables, (table) => table?.bytes ?? 0);
  const comparing = { ...sharedColumns(tables, step.columns), formOf, progress, bytes };
  const names = `${pair[0].path} and ${pair[1].path}`;
  const warnings: Problem[] = [];
  for (const [change, column] of comparing.unshared) found(change, ['', column, '', ''], ['', '']);
  if (comparing.unshared.length > 0) {
    const message = `${names} do not have the same columns. Cells are compared only in those that both have.`;
    warnings.push({ code: 'partial-columns', message });
  }

  const [inFileOrder, ...sides] = [0, 1, 2].map(() => new Sorter(context)).reverse();
  try {
    for (const [side, table] of tables.entries()) {
      const cells = comparing.keys ? { columns: comparing.keys[side] } : comparing.comparedColumns[side];
      if (table) await sortSide(table, { ...cells, match: step.match }, sides[side], context);
    }
    progress.describe(`Comparing ${names}`);
    if (joinSides(tables, sides, inFileOrder, comparing) && step.columns) {
      const message = `Some rows of ${names} share a key with another row of their file. Those are compared in order: first with first, second with second.`;
      warnings.push({ code: 'repeated-key', message });
    }
    for (const differences of recordsOf<Difference[]>(inFileOrder, progress, bytes * REPORT_WEIGHT)) {
      for (const difference of differences) found(...difference);
    }
    return warnings;
  } finally {
    for (const sorter of [inFileOrder, ...sides]) sorter.remove();
  }
}

/** Changed and removed rows come in the order of the first file, and then added ones in the order of the second. */
export const byRows: Comparison = {
  columns: ['key', 'column', 'before', 'after'],
  detailColumns: ['placeBefore', 'placeAfter'],
  compare,
};
