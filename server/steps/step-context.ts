import type { ListUse } from '../../shared/api/plans.ts';
import type { DraftOptions } from '../tables/draft.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Lists } from './lists/lists.ts';

/** What a step works with. It tells `progress` how many bytes it expects to read. */
export interface StepContext extends DraftOptions {
  /** The step's place in the recipe, from 0. */
  index: number;
  budget: MemoryBudget;
  lists: Lists;
  /** Only the first rows are being tried, so no step should do slow work that it cannot keep. */
  isPartial: boolean;
  /** See `KeyBatch`. */
  hashMask?: number;
}

/** What a step has to say beyond what it did to each file. */
export interface StepOutcome {
  list?: ListUse;
  /** Texts that the marks of removed rows refer to, by their second number. */
  labels?: Record<number, string>;
}
