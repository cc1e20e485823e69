import type { Read } from '../../shared/recipe/read.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';

/** The corrections that hold for one file. */
export function readFor({ read, readByFile = {} }: RecipeInput, path: string): Read | undefined {
  return Object.hasOwn(readByFile, path) ? { ...read, ...readByFile[path] } : read;
}

/** The recipe with `read` as the corrections for one file, or for all that have none of their own. */
export function withRead(recipe: RecipeInput, read: Read, path: string, isForAll: boolean): RecipeInput {
  const given = Object.keys(read).length > 0 ? read : undefined;
  const { [path]: _, ...others } = recipe.readByFile ?? {};
  const readByFile = given && !isForAll ? { ...others, [path]: given } : others;
  return {
    ...recipe,
    read: isForAll ? given : recipe.read,
    readByFile: Object.keys(readByFile).length > 0 ? readByFile : undefined,
  };
}
