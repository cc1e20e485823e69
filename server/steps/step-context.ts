import type { ListUse } from '../../shared/api/plans.ts';
import type { DraftOptions } from '../tables/draft.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import type { Lists } from './lists/lists.ts';

/** What a step works with. It tells `progress` how many bytes it expects to read. */
export interface StepContext extends DraftOptions {
  /** The step's place in the recipe, from 0. */
  index: number;
  /** For work that is no part of this step's own share of the bar. */
  jobProgress: Progress;
  budget: MemoryBudget;
  lists: Lists;
  /** Only the first rows are being tried, so no step should do slow work that it cannot keep. */
  isPartial: boolean;
  /** See `KeyBatch`. */
  hashMask?: number;
}

/** Texts that the marks of removed rows refer to, in the order of their second numbers. */
export type Labels = (string | undefined)[];

/** What a step has to say beyond what it did to each file. */
export interface StepOutcome {
  list?: ListUse;
  labels?: Labels;
}
