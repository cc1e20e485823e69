import os from 'node:os';
import { Worker } from 'node:worker_threads';

/** Threads cannot load TypeScript, so tests of the source use the built ones. */
const FOLDER = import.meta.url.endsWith('.ts') ? '../../dist/server/' : './';

export const hasSecondCore = (): boolean => os.availableParallelism() > 1;

/** A thread that takes over part of one task. The caller ends it, and it ends too with the caller's own thread. */
export const helperThread = (name: 'key-thread' | 'stamp-thread', workerData?: unknown): Worker =>
  new Worker(new URL(`${FOLDER}${name}.js`, import.meta.url), {
    workerData,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
