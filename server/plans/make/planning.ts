import path from 'node:path';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import type { Reach } from '../../sources/paths.ts';
import type { Listings } from '../../sources/walk.ts';
import type { Lists } from '../../steps/lists/lists.ts';
import type { MemoryBudget } from '../../work/memory-budget.ts';
import { renameOwnFile } from '../../work/patience.ts';
import type { Progress } from '../../work/progress.ts';
import type { Scratch } from '../../work/scratch.ts';

/** What every stage of making a plan works with. */
export interface Planning {
  recipe: Recipe;
  sourceFolder: string;
  reach: Reach;
  lists: Lists;
  budget: MemoryBudget;
  progress: Progress;
  /** The same, except in a plan of the first rows, whose own work the bar does not show. */
  jobProgress: Progress;
  /** Gone once the plan is made. */
  scratch: Scratch;
  /** The plan's own files. */
  kept: Scratch;
  /** Kept only where the recipe has file steps. */
  listings?: Listings;
  /** The place of its first input among the job's files, where other threads have those before it. */
  firstNumber?: number;
  /** Read only this much of each file. */
  firstBytes?: number;
  /** Or as far as the end of its first row, if that is further. */
  wantsARow?: boolean;
  /** Write no workbook: the plan is only to be looked at, until the real one is there. */
  leavesWorkbooks?: boolean;
  /** See `KeyBatch`. */
  hashMask?: number;
}

/** Moves a scratch file into the plan, unless it is there already, and returns its name there. */
export function keep({ kept }: Pick<Planning, 'kept'>, location: string, label: string): string {
  if (location.startsWith(kept.folder + path.sep)) return path.relative(kept.folder, location);
  const target = kept.newFile(label);
  renameOwnFile(location, target);
  return path.basename(target);
}
