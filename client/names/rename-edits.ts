import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { withSelect } from '../select/with-select.ts';
import type { StepInputOf } from '../steps/step-input.ts';

export type Rename = StepInputOf<'rename'>;

/** The rename step that has the last word on names, or -1. */
export const renameIndex = (recipe: RecipeInput): number => recipe.steps.findLastIndex(({ op }) => op === 'rename');

export function renameOf(recipe: RecipeInput): Rename | undefined {
  return recipe.steps.findLast((step) => step.op === 'rename');
}

function listed(paths: string[] = [], path: string, isListed: boolean): string[] | undefined {
  const changed = [...paths.filter((other) => other !== path), ...(isListed ? [path] : [])];
  return changed.length > 0 ? changed : undefined;
}

/** Gives one file a name in place of the rules, or with no name, hands it back to them. */
export function withTypedName(recipe: RecipeInput, index: number, path: string, name: string | undefined): RecipeInput {
  const step = recipe.steps[index] as Rename;
  const others = Object.entries(step.names ?? {}).filter(([other]) => other !== path);
  const names = name === undefined ? others : [...others, [path, name]];
  const changed = { ...step, names: names.length > 0 ? Object.fromEntries(names) : undefined };
  return { ...recipe, steps: recipe.steps.with(index, { ...changed, skip: listed(step.skip, path, false) }) };
}

export function isTicked(recipe: RecipeInput, path: string): boolean {
  return !recipe.select?.except?.includes(path) && !renameOf(recipe)?.skip?.includes(path);
}

/**
 * An unticked file is left alone. Where the only job is renaming, it is skipped and so stays in the preview.
 * Other steps have no such option, so there it is taken out of the selection.
 */
export function withTick(recipe: RecipeInput, path: string, ticked: boolean): RecipeInput {
  const onlyRenames = recipe.steps.every(({ op }) => op === 'rename');
  const steps = recipe.steps.map((step) =>
    step.op === 'rename' ? { ...step, skip: listed(step.skip, path, !ticked && onlyRenames) } : step,
  );
  const { except, limit } = recipe.select ?? {};
  const changed = listed(except, path, !ticked && !onlyRenames);
  // Otherwise unticking one of “the oldest 10” would pull the eleventh in.
  const room = (except?.length ?? 0) - (changed?.length ?? 0);
  return withSelect(
    { ...recipe, steps },
    { except: changed, limit: limit === undefined ? limit : Math.max(0, limit + room) },
  );
}
