// A reader cannot know how long a row is until it meets it, and by then keys may have filled the budget.
import { LIMITS } from '../../shared/limits.ts';
import { collectDropped } from './garbage.ts';
import type { MemoryBudget } from './memory-budget.ts';

/** The copies of a shorter row come out of the allowance beyond the budget. */
export const LONG_ROW_BYTES = 2 * 2 ** 20;
/** The most that any step holds of a row, as a multiple of its size. */
const ROW_COPIES = 6;
const MOST_SHARE = 3 / 4;

/** The budget is too full for a long row. */
export class NoRoomForRow extends Error {}

let room: { budget: MemoryBudget; bytes: number; mayRefuse: boolean } | undefined;

/** Counts the copies of a long row against the budget of this thread's task, until the task ends. */
export function makeRoomForRow(rowBytes: number, copies: number = ROW_COPIES): void {
  if (!room || rowBytes <= LONG_ROW_BYTES) return;
  const more = Math.min(Math.ceil(rowBytes / 1024) * 1024 * copies, room.budget.bytes * MOST_SHARE) - room.bytes;
  if (more <= 0) return;
  if (room.mayRefuse && more > room.budget.available) throw new NoRoomForRow();
  room.budget.take(more);
  room.bytes += more;
}

export async function withRoomForRows<Result>(budget: MemoryBudget, task: () => Promise<Result>): Promise<Result> {
  const own = { budget, bytes: 0, mayRefuse: false };
  room = own;
  try {
    return await task();
  } finally {
    room = undefined;
    // An idle thread would keep its copies while the next one makes its own.
    collectDropped(own.bytes);
    budget.giveBack(own.bytes);
  }
}

/** Does work that may fill the budget. If a row then finds no room, `again` starts over with room for the longest. */
export async function orWithMoreRoom<Result>(
  work: () => Promise<Result>,
  again: () => Promise<Result>,
): Promise<Result> {
  const own = room;
  if (!own) return work();
  try {
    own.mayRefuse = true;
    return await work();
  } catch (error) {
    if (!(error instanceof NoRoomForRow)) throw error;
  } finally {
    own.mayRefuse = false;
  }
  makeRoomForRow(LIMITS.rowBytes);
  collectDropped(own.budget.bytes);
  return again();
}
