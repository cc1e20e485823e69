import { placesOfNames } from '../../shared/columns/header.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Stretch } from '../keys/ahead/messages.ts';
import type { KeyBatch } from '../keys/key-batch.ts';
import { type KeyColumns, WHOLE_ROW } from '../keys/key-reader.ts';
import type { Adding, KeyTable } from '../keys/key-table.ts';
import { Outlook } from '../keys/outlook.ts';
import type { Layout } from '../tables/layout.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';

/** The keys did not fit in the memory budget, and the step must start again on disk. */
export class OutOfRoom extends Error {
  /** Of the input whose keys were being held. */
  readonly unreadBytes: number;

  constructor(unreadBytes = 0) {
    super();
    this.unreadBytes = unreadBytes;
  }
}

export type HoldKeys = (keys: KeyBatch, batch: Stretch, adding?: Omit<Adding, 'onNoRoom'>) => void;

/** Fills a table with the keys of an input, batch by batch. Throws `OutOfRoom` once it is plain that they do not fit. */
export function keyHolder(table: KeyTable, inputBytes: number, budget: MemoryBudget): HoldKeys {
  const outlook = new Outlook(inputBytes, budget.bytes);
  let isSized = false;
  let unreadBytes = inputBytes;
  const giveUpOnMemory = (): never => {
    throw new OutOfRoom(unreadBytes);
  };
  return (keys, batch, adding) => {
    if (!isSized) table.reset((batch.count * inputBytes) / batch.byteLength || 0);
    isSized = true;
    unreadBytes -= batch.byteLength;
    table.add(keys, { ...adding, onNoRoom: giveUpOnMemory });
    if (outlook.isHopeless(batch.byteLength, table.keyBytes)) giveUpOnMemory();
  };
}

/** A whole row as a key, with its cells in the order of `model` if both have the same columns. */
export function wholeRowLike(layout: Layout, model: Layout): KeyColumns {
  const places = layout.width === model.width ? placesOfNames(layout, model.columns) : undefined;
  return places ? { columns: places, restFrom: layout.width } : WHOLE_ROW;
}

/** A spilled key's position is one word. */
export function checkPositions(rows: number): void {
  if (rows <= LIMITS.rows) return;
  const message = `These files have more than ${LIMITS.rows.toLocaleString('en')} rows. Work on fewer at a time.`;
  throw new ProblemError('too-large', message);
}
