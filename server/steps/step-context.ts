import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';
import type { Lists } from './lists/lists.ts';

/** What a step needs for its lists, and for work of its own, such as keys that spill. */
export interface StepContext {
  lists: Lists;
  budget: MemoryBudget;
  scratch: Scratch;
  /** The engine counts a stage's passes. Tell it of any other bytes before they are read. */
  progress: Progress;
  /** For work that is no part of this step's own share of the bar. */
  jobProgress: Progress;
  /** Only the first rows are being tried, so no step should do slow work that it cannot keep. */
  isPartial: boolean;
  /** See `KeyBatch`. */
  hashMask?: number;
}
