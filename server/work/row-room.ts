// A reader cannot know how long a row is until it meets it, and by then keys may have filled the budget.
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../../shared/limits.ts';
import { collectDropped } from './garbage.ts';
import type { MemoryBudget } from './memory-budget.ts';
import type { Progress } from './progress.ts';
import { Turns } from './turns.ts';

/** The copies of a shorter row come out of the allowance beyond the budget. */
export const LONG_ROW_BYTES = 2 * 2 ** 20;
/** The most that any step holds of a row, as a multiple of its size. */
const ROW_COPIES = 6;
const MOST_SHARE = 3 / 4;
const LOOK_AGAIN_MS = 50;

/** The budget is too full for a long row. */
export class NoRoomForRow extends Error {}

interface Room {
  budget: MemoryBudget;
  turns: Turns;
  bytes: number;
  mayRefuse: boolean;
}

let room: Room | undefined;

const roomFor = (rowBytes: number, copies: number, budget: MemoryBudget): number =>
  Math.min(Math.ceil(rowBytes / 1024) * 1024 * copies, budget.bytes * MOST_SHARE);

/** Another job waits for the memory that this one holds. */
export const isRoomAwaited = (): boolean => room?.turns.isAwaited ?? false;

/** Counts the copies of a long row against the budget of this thread's task, until the task ends. */
export function makeRoomForRow(rowBytes: number, copies: number = ROW_COPIES): void {
  if (!room || rowBytes <= LONG_ROW_BYTES) return;
  const more = roomFor(rowBytes, copies, room.budget) - room.bytes;
  if (more <= 0) return;
  if (room.mayRefuse && more > room.budget.available) throw new NoRoomForRow();
  room.budget.take(more);
  room.bytes += more;
}

export async function withRoomForRows<Result>(
  budget: MemoryBudget,
  task: () => Promise<Result>,
  turns: Turns = new Turns(),
): Promise<Result> {
  const own = { budget, turns, bytes: 0, mayRefuse: false };
  room = own;
  try {
    return await task();
  } finally {
    room = undefined;
    // An idle thread would keep its copies while the next one makes its own.
    collectDropped(own.bytes);
    budget.giveBack(own.bytes);
    turns.leave();
  }
}

/** It holds nothing meanwhile, so two that wait cannot keep each other out. */
async function waitForMostRoom(own: Room, progress: Progress): Promise<void> {
  const { budget, turns } = own;
  budget.giveBack(own.bytes);
  own.bytes = 0;
  turns.wait();
  collectDropped(budget.bytes);
  while (!turns.isMine && (turns.isAwaited || budget.available < roomFor(LIMITS.rowBytes, ROW_COPIES, budget))) {
    progress.describe('Waiting for other jobs, since a very long row needs their memory');
    progress.advance(0);
    await sleep(LOOK_AGAIN_MS);
  }
  makeRoomForRow(LIMITS.rowBytes);
  turns.work();
}

/** Does work that may fill the budget. If a row then finds no room, `again` starts over with room for the longest. */
export async function orWithMoreRoom<Result>(
  work: () => Promise<Result>,
  again: () => Promise<Result>,
  progress: Progress,
): Promise<Result> {
  const own = room;
  if (!own) return work();
  try {
    own.turns.work();
    own.mayRefuse = true;
    return await work();
  } catch (error) {
    if (!(error instanceof NoRoomForRow)) throw error;
  } finally {
    own.mayRefuse = false;
  }
  await waitForMostRoom(own, progress);
  return again();
}
