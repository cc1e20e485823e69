import type { Op, RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { GROUP_OPS, STEP_KINDS, whyNotAfter } from '../../shared/steps/index.ts';
import { withDocuments } from '../names/fields/field-edits.ts';
import { entryOf, newStep } from './catalog.ts';
import type { StepInputOf } from './step-input.ts';

export function isInOrder(steps: { op: Op }[]): boolean {
  // Copying promises that the originals stay.
  if (steps.some(({ op }) => op === 'copy') && steps.some(({ op }) => op === 'trash')) return false;
  const ops = steps.map(({ op }) => op);
  return ops.every((op, index) => !whyNotAfter(ops.slice(0, index), op));
}

/**
 * Where a new step goes, among those that stay: as late as is allowed. Where it fits nowhere, it takes the place of as few
 * of the last steps as will do, and never of a row step.
 */
export function placeFor(steps: StepInput[], op: Op): { index: number; replaces: StepInput[] } {
  const finals = steps.filter((step) => STEP_KINDS[step.op] !== 'row');
  for (let staying = finals.length; ; staying--) {
    const replaces = finals.slice(staying);
    const others: { op: Op }[] = steps.filter((step) => !replaces.includes(step));
    const places = [steps.indexOf(replaces[0]), others.length, ...[...others.keys()].reverse()];
    const index = places.find((place) => place >= 0 && isInOrder(others.toSpliced(place, 0, { op })));
    if (index !== undefined || staying === 0) return { index: index ?? others.length, replaces };
  }
}

/** A grouping goes with the last step that uses it, or the recipe would be refused. So do kept rows. */
export function withSteps(recipe: RecipeInput, steps: StepInput[]): RecipeInput {
  const { group, keep = [], ...rest } = recipe;
  const kept = keep.filter(({ despite }) => steps.some(({ op }) => op === despite));
  const isGrouped = group && steps.some((step) => GROUP_OPS.includes(step.op));
  return { ...rest, ...(isGrouped && { group }), ...(kept.length > 0 && { keep: kept }), steps };
}

export function addStep(recipe: RecipeInput, added: Op | StepInput): RecipeInput {
  const step = typeof added === 'string' ? newStep(added) : added;
  const { index, replaces } = placeFor(recipe.steps, step.op);
  const remaining = withSteps(
    recipe,
    recipe.steps.filter((each) => !replaces.includes(each)),
  );
  const changed = { ...remaining, steps: remaining.steps.toSpliced(index, 0, step) };
  return ['count', 'words', 'compare'].includes(step.op) ? withDocuments(changed) : changed;
}

/** Puts a row step at this place, or into the step above it where that can do its work too. */
export function insertStep(recipe: RecipeInput, index: number, step: StepInput): RecipeInput {
  const above = recipe.steps[index - 1];
  const joined = above && entryOf(above).takesIn?.(above, step);
  const steps = joined ? recipe.steps.with(index - 1, joined) : recipe.steps.toSpliced(index, 0, step);
  return isInOrder(steps) ? { ...recipe, steps } : addStep(recipe, step);
}

/** The step that combines the files. Those below it work on its result. */
export function mergeIn(steps: StepInput[]): { step: StepInputOf<'merge'>; index: number } | undefined {
  const step = steps.find((each) => each.op === 'merge');
  return step && { step, index: steps.indexOf(step) };
}

export function swapped<Item>(items: Item[], a: number, b: number): Item[] {
  return items.with(a, items[b]).with(b, items[a]);
}
