import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import { sameContent } from '../work/stamp.ts';
import { type Choice, chooseFiles } from './make/choose-files.ts';
import { type PlanRequest, type PlanTools, withPlanning } from './make/make-plan.ts';
import type { Plan } from './plan.ts';
import { isSpared } from './planned-file.ts';

function firstChange(plan: Plan, { inputs, listFiles }: Choice): string | undefined {
  const lists = new Map(plan.lists.map(({ location, stamp }) => [location, stamp]));
  const list = listFiles.find(({ location, stamp }) => !sameContent(stamp, lists.get(location) ?? stamp));
  if (list) return `The list ${path.basename(list.location)} has changed.`;
  const now = new Map(inputs.map((input) => [input.path, input.stamp]));
  for (const file of plan.files) {
    if (file.status === 'created' || !file.stamp || isSpared(file)) continue;
    const stamp = now.get(file.path);
    if (!stamp) return `${file.path} is no longer among the files.`;
    if (!sameContent(stamp, file.stamp)) return `${file.path} has changed.`;
    now.delete(file.path);
  }
  const [added] = now.keys();
  return added && `${added} is new among the files.`;
}

/** Chooses the files again, and says how they differ from those that the plan was made from. */
export async function changeSince(plan: Plan, request: PlanRequest, tools: PlanTools): Promise<string | undefined> {
  const { recipe } = request;
  const seeded = { ...recipe, select: { ...recipe.select, seed: plan.recipe.select?.seed } };
  try {
    return firstChange(plan, await withPlanning({ ...request, recipe: seeded }, tools, chooseFiles));
  } catch (error) {
    if (error instanceof ProblemError) return error.message;
    throw error;
  }
}
