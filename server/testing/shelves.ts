import { onTestFinished } from 'vitest';
import { MemoryBudget } from '../work/memory-budget.ts';
import { Scratch } from '../work/scratch.ts';
import { Shelf } from '../work/shelf/shelf.ts';
import { tempFolder } from './folders.ts';

const BUDGET_BYTES = 64 * 2 ** 20;

/** A shelf that may hold this much in memory. */
export const shelfIn = (folder: string, bytes: number): Shelf =>
  new Shelf(new Scratch(folder), new MemoryBudget(BUDGET_BYTES), bytes / BUDGET_BYTES);

/** It is cleared when the running test ends. */
export function shelfOf(bytes: number): Shelf {
  const shelf = shelfIn(tempFolder(), bytes);
  onTestFinished(() => shelf.clear());
  return shelf;
}

/** It holds no objects, so a change that is not handed back to its list is lost, as it would be in a big job. */
export const diskShelf = (): Shelf => shelfOf(0);
