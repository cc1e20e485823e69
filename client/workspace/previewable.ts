import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { doubtfulList } from '../recipes/list-places.ts';
import { missingFromSelect } from '../select/unfinished.ts';
import { whatIsMissing } from '../steps/catalog.ts';
import { withSteps } from '../steps/step-order.ts';

export interface Previewable {
  /** The steps up to the first that still has a blank. Undefined where that leaves none, or the files are not settled. */
  recipe?: RecipeInput;
  /** What the blank asks for. */
  missing?: string;
}

export function previewable(recipe: RecipeInput, source: Source): Previewable {
  const unsettled = doubtfulList(recipe, source) ? 'Say which list to use.' : missingFromSelect(recipe.select);
  if (unsettled) return { missing: unsettled };
  const prompts = recipe.steps.map(whatIsMissing);
  const blankAt = prompts.findIndex(Boolean);
  const steps = blankAt < 0 ? recipe.steps : recipe.steps.slice(0, blankAt);
  return { recipe: steps.length > 0 ? withSteps(recipe, steps) : undefined, missing: prompts[blankAt] };
}
