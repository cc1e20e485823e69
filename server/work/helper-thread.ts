import os from 'node:os';
import { Worker } from 'node:worker_threads';

/** Threads cannot load TypeScript, so tests of the source use the built ones. */
const FOLDER = import.meta.url.endsWith('.ts') ? '../../dist/server/' : './';

/** `TIDYBATCH_THREADS` lets a person keep cores free for other work. */
export const usableCores = (): number =>
  Math.min(os.availableParallelism(), Number(process.env.TIDYBATCH_THREADS) || Infinity);

export const hasSecondCore = (): boolean => usableCores() > 1;

/** A thread that takes over part of one task. The caller ends it, and it ends too with the caller's own thread. */
export const helperThread = (name: 'key-thread' | 'share-thread' | 'stamp-thread', workerData?: unknown): Worker =>
  new Worker(new URL(`${FOLDER}${name}.js`, import.meta.url), {
    workerData,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
