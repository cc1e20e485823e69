import type { RowBatch } from '../../tables/row-batch.ts';
import { IndexedFile } from '../../tables/row-index.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { findBrief } from '../../tables/stored-briefs.ts';
import type { Cells } from '../../work/parked/row-parker.ts';
import { inPlan, type Plan } from '../plan.ts';
import type { TableRecord } from '../row-record.ts';

/** Of the index in a plan of format 1 or 2. */
const OLD_STRIDE = 256;

export interface ShownRow {
  sheetRow: number;
  cells: Cells;
  before?: Cells;
}

export function indexedFile(plan: Pick<Plan, 'folder'>, text: TextFile, { places, index }: TableRecord): IndexedFile {
  if (places) return new IndexedFile(text, { location: inPlan(plan, places) });
  return new IndexedFile(text, index ? { location: inPlan(plan, index), stride: OLD_STRIDE } : undefined);
}

/** `name` is of a file of stored briefs. */
export const briefIn = (plan: Plan, name: string | undefined, row: number): ShownRow | undefined =>
  name ? findBrief(inPlan(plan, name), row) : undefined;

export function cellsAsAsked(batch: RowBatch, row: number, asked: { brief?: boolean; shorten?: boolean }): string[] {
  if (asked.brief) return batch.briefCells(row);
  return asked.shorten ? batch.shortCells(row) : batch.cells(row);
}

/** Fills the gaps in `known` from the file. Both lists are in the order of the rows. */
export function withRestRead<Item>(
  known: (Item | undefined)[],
  rows: number[],
  source: IndexedFile,
  take: (batch: RowBatch, row: number, at: number) => Item,
): Item[] {
  const gaps = rows.map((_, at) => at).filter((at) => known[at] === undefined);
  const read = source.read(
    gaps.map((at) => rows[at]),
    (batch, row, gap) => take(batch, row, gaps[gap]),
  );
  let next = 0;
  return known.map((item) => item ?? read[next++]).filter((item) => item !== undefined);
}
