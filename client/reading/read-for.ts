import type { Read } from '../../shared/recipe/read.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';

/** The corrections that hold for one file. */
export function readFor({ read, readByFile = {} }: RecipeInput, path: string): Read | undefined {
  return Object.hasOwn(readByFile, path) ? { ...read, ...readByFile[path] } : read;
}

/** The recipe with `read` as the corrections for one file, or for all in place of any others. */
export function withRead(recipe: RecipeInput, read: Read, path?: string): RecipeInput {
  const isEmpty = Object.keys(read).length === 0;
  if (path === undefined) return { ...recipe, read: isEmpty ? undefined : read, readByFile: undefined };
  const { [path]: _, ...others } = recipe.readByFile ?? {};
  return { ...recipe, readByFile: isEmpty ? others : { ...others, [path]: read } };
}
