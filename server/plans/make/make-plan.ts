import fs from 'node:fs';
import type { Source } from '../../../shared/api/common.ts';
import type { Summary } from '../../../shared/api/plans.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { isFileStep, isRowStep } from '../../../shared/recipe/step-kinds.ts';
import { type Reach, sourceFolder } from '../../sources/paths.ts';
import { Lists } from '../../steps/lists/lists.ts';
import { keepingIndexesOf } from '../../steps/rows/suppress/list-cache.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import type { MemoryBudget } from '../../work/memory-budget.ts';
import type { Progress } from '../../work/progress.ts';
import { Attempt, newShare } from '../../work/progress-share.ts';
import { orWithMoreRoom } from '../../work/row-room.ts';
import { Scratch, withScratch } from '../../work/scratch.ts';
import { FILES_SHARE, Shelf, withShelf } from '../../work/shelf/shelf.ts';
import { buildPlan } from './build-plan.ts';
import { chooseFiles } from './choose-files.ts';
import { planFirstRows } from './first-rows.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs } from './run-steps.ts';
import { withSeeds } from './seeds.ts';

export interface PlanRequest {
  source: Source;
  reach: Reach;
  recipe: Recipe;
  /** Gets the plan and its results. */
  folder: string;
  /** On the same disk as `folder`. */
  scratchFolder: string;
}

export interface PlanTools {
  progress: Progress;
  budget: MemoryBudget;
  /** A plan of the first rows can be opened, while the whole is still being made. */
  onPartial?(): void;
  /** See `KeyBatch`. */
  hashMask?: number;
}

/** Does work with all that planning needs, and clears away its scratch files afterwards. */
export function withPlanning<Result>(
  request: PlanRequest,
  { progress, budget, hashMask }: PlanTools,
  work: (planning: Planning) => Promise<Result>,
): Promise<Result> {
  const { reach } = request;
  const recipe = withSeeds(request.recipe);
  // Reading a file takes far longer than fetching what is known of it from disk, and keys need the memory more.
  const share = recipe.steps.every(isFileStep) ? FILES_SHARE : 0;
  return withScratch(request.scratchFolder, (scratch) =>
    withShelf(new Shelf(scratch, budget, share), (shelf) => {
      const folder = sourceFolder(reach, request.source);
      const lists = new Lists({ reach, folder, scratch, progress });
      const kept = new Scratch(request.folder);
      const listings = recipe.steps.some(isFileStep) ? new Map() : undefined;
      return work({
        listings,
        recipe,
        sourceFolder: folder,
        reach,
        lists,
        budget,
        progress,
        jobProgress: progress,
        scratch,
        kept,
        shelf,
        hashMask,
      });
    }),
  );
}

/** Works out all that a job will do, and changes nothing outside its own folders. */
export async function makePlan(request: PlanRequest, tools: PlanTools): Promise<Summary> {
  try {
    fs.mkdirSync(request.folder, { recursive: true, mode: 0o700 });
    return await withPlanning(request, tools, async (planning) => {
      const choice = await chooseFiles(planning);
      const attempt = new Attempt(planning.progress);
      let hasPartial = false;
      const build = async (whole: Progress): Promise<Summary> => {
        // Steps find more work as they go, which must slow the bar and not move it back.
        const bytes = planning.recipe.steps.every(isFileStep) ? 0 : bytesOfInputs(choice.inputs);
        const share = newShare(whole, bytes);
        const progress = bytes > 0 ? share : whole;
        const shown = { ...planning, progress, jobProgress: progress };
        if (!hasPartial && tools.onPartial && (await planFirstRows(shown, choice))) {
          hasPartial = true;
          tools.onPartial();
        }
        const summary = await buildPlan(shown, choice, planning.recipe);
        share.finish();
        return summary;
      };
      const readsRows = planning.recipe.steps.some(isRowStep);
      return orWithMoreRoom(
        // The page lists files between previews, and that must not cost it a list that it has in memory.
        () => (readsRows ? keepingIndexesOf(choice.listFiles, () => build(attempt)) : build(attempt)),
        () => keepingIndexesOf([], () => build(attempt.rest())),
        planning.progress,
      );
    });
  } catch (error) {
    throw diskProblem(error, 'Tidybatch’s data folder', 'write');
  }
}
