import type { MemoryBudget } from '../../work/memory-budget.ts';
import type { KnownFile } from '../../work/stamp.ts';
import type { ListIndex } from './list-index.ts';

const WORTH_KEEPING_BYTES = 1024 * 1024;
/** Later steps get at least this share of the budget. */
const LEFT_FOR_OTHERS = 1 / 8;
const IDLE_MS = 10 * 60 * 1000;

interface Kept {
  file: string;
  index: ListIndex;
}

/** Big lists stay in this thread's memory between previews, so that an edit to another step does not read them again. */
const kept = new Map<string, Kept>();
let idleTimer: NodeJS.Timeout | undefined;

/** `reading` says all about how the entries were made from the file. */
export function cachedIndex(file: KnownFile | undefined, reading: string): ListIndex | undefined {
  return kept.get(JSON.stringify([file, reading]))?.index;
}

/** Returns false if the index is not kept, and so is the caller's to release. */
export function cacheIndex(
  file: KnownFile | undefined,
  reading: string,
  index: ListIndex,
  budget: MemoryBudget,
): boolean {
  if (!file || file.stamp.size < WORTH_KEEPING_BYTES || budget.available < budget.bytes * LEFT_FOR_OTHERS) return false;
  kept.set(JSON.stringify([file, reading]), { file: JSON.stringify(file), index });
  return true;
}

export function forgetIndexesOf(file: KnownFile | undefined): void {
  forget((each) => each === JSON.stringify(file));
}

/** Runs a job's steps, with the memory of all lists but its own set free. */
export async function keepingIndexesOf<Result>(files: KnownFile[], work: () => Promise<Result>): Promise<Result> {
  const wanted = files.map((file) => JSON.stringify(file));
  clearTimeout(idleTimer);
  forget((file) => !wanted.includes(file));
  try {
    return await work();
  } finally {
    if (kept.size > 0) idleTimer = setTimeout(() => forget(() => true), IDLE_MS).unref();
  }
}

function forget(isUnwanted: (file: string) => boolean): void {
  for (const [key, { file, index }] of kept) {
    if (!isUnwanted(file)) continue;
    kept.delete(key);
    index.table.release();
  }
}
