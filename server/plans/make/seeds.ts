import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { freshSeed } from '../../work/random.ts';

/** The recipe with a seed for each random choice, so that the plan can say exactly what it did. */
export function withSeeds(recipe: Recipe): Recipe {
  const { select, steps } = recipe;
  return {
    ...recipe,
    select: select?.order === 'random' ? { ...select, seed: select.seed ?? freshSeed() } : select,
    steps: steps.map((step) =>
      step.op === 'truncate' && step.from === 'random' ? { ...step, seed: step.seed ?? freshSeed() } : step,
    ),
  };
}
