import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import type { Select } from '../../shared/recipe/select.ts';

/** Lays fields over a recipe's `select`. An undefined field is taken out. */
export function withSelect(recipe: RecipeInput, fields: Select): RecipeInput {
  const given = Object.entries({ ...recipe.select, ...fields }).filter(([, value]) => value !== undefined);
  return { ...recipe, select: given.length > 0 ? Object.fromEntries(given) : undefined };
}

export function withoutFile(recipe: RecipeInput, path: string): RecipeInput {
  return withSelect(recipe, { except: [...(recipe.select?.except ?? []), path] });
}
