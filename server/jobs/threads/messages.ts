import type { Problem } from '../../../shared/problems.ts';
import type { Reach } from '../../sources/paths.ts';

/** What a thread is given once. */
export interface LaneSetup {
  reach: Reach;
  scratchFolder: string;
  /** Shared by all threads. */
  cacheFolder: string;
  /** See `MemoryBudget`. */
  budget: { bytes: number; heldKilobytes: Int32Array; slot: number };
  /** One number: how many jobs are being planned. Background work waits while it is not 0. */
  planning: Int32Array;
}

export interface TaskMessage {
  name: string;
  input: unknown;
  meter: SharedArrayBuffer;
  setup: LaneSetup;
}

/** An error loses its class between threads, so a failure travels as a value. A rejection means that the thread died. */
export type Reply = { value: unknown } | { problem: Problem } | { fault: Error };
