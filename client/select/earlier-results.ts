import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { withSelect } from './with-select.ts';

/** Earlier results would count twice in a job that reads files. Moving, renaming or deleting them is everyday work. */
export function withResultsSettled(recipe: RecipeInput): RecipeInput {
  const { select, steps } = recipe;
  if (select?.results === 'take' || select?.results === 'only') return recipe;
  const onlyHandles = steps.length > 0 && steps.every(({ op }) => STEP_KINDS[op] === 'file');
  return withSelect(recipe, { results: onlyHandles ? undefined : 'skip' });
}
