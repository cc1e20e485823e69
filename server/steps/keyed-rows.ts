import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import { type KeyColumns, WHOLE_ROW } from '../keys/key-reader.ts';
import { placesOfNames } from '../tables/columns.ts';
import type { Layout } from '../tables/layout.ts';
import type { RowBatch } from '../tables/row-batch.ts';

/** The keys did not fit in the memory budget, and the step must start again on disk. */
export class OutOfRoom extends Error {}

export function giveUpOnMemory(): never {
  throw new OutOfRoom();
}

/** About how many rows there are in this many bytes, going by a batch of them. */
export const estimateRows = (batch: RowBatch, bytes: number): number => (batch.count * bytes) / batch.byteLength || 0;

/** A whole row as a key, with its cells in the order of `model` if both have the same columns. */
export function wholeRowLike(layout: Layout, model: Layout): KeyColumns {
  const places = layout.width === model.width ? placesOfNames(layout.columns, model.columns) : undefined;
  return places ? { columns: places, restFrom: layout.width } : WHOLE_ROW;
}

/** A spilled key's position is one word. */
export function checkPositions(rows: number): void {
  if (rows <= LIMITS.rows) return;
  const message = `These files have more than ${LIMITS.rows.toLocaleString('en')} rows. Work on fewer at a time.`;
  throw new ProblemError('too-large', message);
}
