import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { whatIsMissing } from '../steps/catalog.ts';
import { withSteps } from '../steps/step-order.ts';

export interface Previewable {
  /** The steps up to the first that still has a blank. Undefined where that leaves none. */
  recipe?: RecipeInput;
  /** What that step asks for. */
  missing?: string;
}

export function previewable(recipe: RecipeInput): Previewable {
  const prompts = recipe.steps.map(whatIsMissing);
  const blankAt = prompts.findIndex(Boolean);
  const steps = blankAt < 0 ? recipe.steps : recipe.steps.slice(0, blankAt);
  return { recipe: steps.length > 0 ? withSteps(recipe, steps) : undefined, missing: prompts[blankAt] };
}
