import fs from 'node:fs';
import type { Source } from '../../../shared/api/common.ts';
import type { Summary } from '../../../shared/api/plans.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { isFileStep, isRowStep } from '../../../shared/steps/index.ts';
import { type Reach, sourceFolder } from '../../sources/paths.ts';
import { Lists } from '../../steps/lists/lists.ts';
import { keepingIndexesOf } from '../../steps/suppress/list-cache.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import type { MemoryBudget } from '../../work/memory-budget.ts';
import type { Progress } from '../../work/progress.ts';
import { newShare } from '../../work/progress-share.ts';
import { Scratch, withScratch } from '../../work/scratch.ts';
import { buildPlan } from './build-plan.ts';
import { type Choice, chooseFiles } from './choose-files.ts';
import { planFirstRows } from './first-rows.ts';
import type { Planning } from './planning.ts';
import { planRowsFirst } from './rows-first.ts';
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
  return withScratch(request.scratchFolder, (scratch) => {
    const folder = sourceFolder(reach, request.source);
    return work({
      recipe,
      sourceFolder: folder,
      reach,
      lists: new Lists({ reach, folder, scratch, progress, sameColumns: recipe.sameColumns }),
      budget,
      progress,
      jobProgress: progress,
      scratch,
      kept: new Scratch(request.folder),
      listings: recipe.steps.some(isFileStep) ? new Map() : undefined,
      hashMask,
    });
  });
}

async function buildWithPartial(planning: Planning, choice: Choice, { onPartial }: PlanTools): Promise<Summary> {
  // Steps find more work as they go, which must slow the bar and not move it back.
  const bytes = planning.recipe.steps.every(isFileStep) ? 0 : bytesOfInputs(choice.inputs);
  const share = newShare(planning.progress, bytes);
  const progress = bytes > 0 ? share : planning.progress;
  const shown = { ...planning, progress, jobProgress: progress };
  if (onPartial && ((await planFirstRows(shown, choice)) || (await planRowsFirst(shown, choice)))) onPartial();
  const summary = await buildPlan(shown, choice, planning.recipe);
  share.finish();
  return summary;
}

/** Works out all that a job will do, and changes nothing outside its own folders. */
export async function makePlan(request: PlanRequest, tools: PlanTools): Promise<Summary> {
  try {
    fs.mkdirSync(request.folder, { recursive: true, mode: 0o700 });
    return await withPlanning(request, tools, async (planning) => {
      const choice = await chooseFiles(planning);
      const build = (): Promise<Summary> => buildWithPartial(planning, choice, tools);
      // The page lists files between previews, and that must not cost it a list that it has in memory.
      return planning.recipe.steps.some(isRowStep) ? keepingIndexesOf(choice.listFiles, build) : build();
    });
  } catch (error) {
    throw diskProblem(error, 'Tidybatch’s data folder', 'write');
  }
}
