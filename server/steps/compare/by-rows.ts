import { loose } from '../../../shared/loose.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { Sorter } from '../../keys/sorter.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import { sumOf } from '../../work/arrays.ts';
import type { Progress } from '../../work/progress.ts';
import { addRecord, byteKey, placeKey, recordsOf } from '../outputs/sorted-records.ts';
import type { StepContext } from '../step-context.ts';
import type { Change, Comparison, OnDifference, Pair } from './comparison.ts';
import { type SharedColumns, sharedColumns } from './shared-columns.ts';

type Difference = [Change, cells: string[], sheetRows: (number | '')[]];
type Row = [key: string, position: number, sheetRow: number, cells: string[]];

// For the bar: the later passes, beside reading the two files.
const JOIN_WEIGHT = 3 / 4;
const REPORT_WEIGHT = 1 / 8;
export const ROWS_WEIGHT = 1 + JOIN_WEIGHT + REPORT_WEIGHT;

interface Comparing extends SharedColumns {
  /** The form in which cells that match are equal. */
  formOf(cell: string): string;
  progress: Progress;
  /** Of both files. */
  bytes: number;
}

/** The cells as JSON, without blank ones at the end, since a missing cell is blank. */
function keyOf(forms: string[]): string {
  return byteKey(JSON.stringify(forms.slice(0, forms.findLastIndex((form) => form !== '') + 1)));
}

async function sortRows(table: Table, side: number, sorter: Sorter, comparing: Comparing): Promise<void> {
  const { formOf, progress, keys, compared } = comparing;
  progress.describe(`Reading ${table.name}`);
  for await (const batch of batchesOf(table, progress)) {
    for (let row = 0; row < batch.count; row++) {
      const cells = batch.cells(row);
      const keyCells = keys ? keys[side].map((column) => cells[column] ?? '') : compared(side, cells);
      const key = keyOf(keyCells.map(formOf));
      addRecord(sorter, key, [key, batch.position + row, batch.sheetRows[row], cells]);
    }
  }
}

function differencesOf(before: Row | undefined, after: Row | undefined, comparing: Comparing): Difference[] {
  const { formOf, keys, compared, labelOf } = comparing;
  const [side, [, , , cells]] = before ? [0, before] : [1, after as Row];
  const whole = cells.join(', ');
  const key = keys ? keys[side].map((column) => cells[column] ?? '').join(', ') : whole;
  const rows: Difference[2] = [before?.[2] ?? '', after?.[2] ?? ''];
  if (!before) return [['added', [key, '', '', whole], rows]];
  if (!after) return [['removed', [key, '', whole, ''], rows]];
  const [old, now] = [compared(0, before[3]), compared(1, after[3])];
  const differences: Difference[] = [];
  for (let column = 0; column < Math.max(old.length, now.length); column++) {
    const [from = '', to = ''] = [old[column], now[column]];
    if (from !== to && formOf(from) !== formOf(to))
      differences.push(['changed', [key, labelOf(column), from, to], rows]);
  }
  return differences;
}

/** Walks both sides in the order of their keys, and returns whether some key stands twice on one side. */
function joinSides(sides: Sorter[], inFileOrder: Sorter, comparing: Comparing): boolean {
  const { progress, bytes } = comparing;
  const [befores, afters] = sides.map((sorter) => recordsOf<Row>(sorter, progress, (bytes * JOIN_WEIGHT) / 2));
  let [before, after] = [befores.next().value, afters.next().value];
  let lastKey: string | undefined;
  let repeatsKey = false;
  while (before || after) {
    const order = before && after ? Number(before[0] > after[0]) - Number(before[0] < after[0]) : 0;
    const [old, now] = [order <= 0 ? before : undefined, order >= 0 ? after : undefined];
    const [key] = old ?? (now as Row);
    const differences = differencesOf(old, now, comparing);
    const place = old ? `0${placeKey(old[1])}` : `1${placeKey((now as Row)[1])}`;
    if (differences.length > 0) addRecord(inFileOrder, place, differences);
    repeatsKey ||= key === lastKey;
    lastKey = key;
    if (old) before = befores.next().value;
    if (now) after = afters.next().value;
  }
  return repeatsKey;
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
    for (const [side, table] of tables.entries()) if (table) await sortRows(table, side, sides[side], comparing);
    progress.describe(`Comparing ${names}`);
    if (joinSides(sides, inFileOrder, comparing) && step.columns) {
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
