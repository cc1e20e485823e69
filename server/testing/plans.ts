import path from 'node:path';
import type { DiffItem, DiffQuery, FileItem } from '../../shared/api/plans.ts';
import { type RecipeInput, recipeSchema } from '../../shared/recipe/recipe.ts';
import { applyChanges, undoChanges } from '../changes/index.ts';
import { changesFor, diffPage, filesPage, makePlan, openPlan } from '../plans/index.ts';
import type { PlanTools } from '../plans/make/make-plan.ts';
import type { Plan } from '../plans/plan.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { type Files, snapshot, tempFolder } from './folders.ts';

export interface Planned {
  /** The source. */
  folder: string;
  plan: Plan;
  item(path: string): FileItem | undefined;
  diff(path: string, show?: DiffQuery['show']): DiffItem[];
  /** Replaces the originals, skipping blocked files, and returns the bytes of the folder. */
  apply(): Promise<Record<string, string>>;
  undo(): Promise<Record<string, string>>;
}

export const asItIs = (location: string): string => location;

/** Plans a recipe in this thread, on a temporary folder with these files or on a folder that exists. */
export async function planned(
  files: Files | string,
  recipe: Omit<RecipeInput, 'version'>,
  tools: Partial<PlanTools> = {},
  dataFolder: string = tempFolder(),
): Promise<Planned> {
  const folder = typeof files === 'string' ? files : tempFolder(files);
  const job = path.join(dataFolder, 'job');
  const request = {
    source: { folder },
    reach: { roots: [folder], dataFolder },
    recipe: recipeSchema.parse({ version: 1, ...recipe }),
    folder: path.join(job, 'plan'),
    scratchFolder: path.join(dataFolder, 'scratch'),
  };
  const { budget = new MemoryBudget(256 * 2 ** 20) } = tools;
  await makePlan(request, { progress: NO_PROGRESS, ...tools, budget });
  const plan = openPlan(request.folder);
  const everything = { offset: 0, limit: 1e6 };
  return {
    folder,
    plan,
    item: (wanted) =>
      filesPage(plan, { ...everything, show: 'all', order: 'plan' }).items.find((item) => item.path === wanted),
    diff: (wanted, show = 'removed') => diffPage(plan, { ...everything, path: wanted, show }, asItIs).items,
    async apply() {
      await applyChanges(changesFor(plan, { mode: 'replace', skipBlocked: true }), job, NO_PROGRESS);
      return snapshot(folder);
    },
    async undo() {
      await undoChanges(job, NO_PROGRESS);
      return snapshot(folder);
    },
  };
}
