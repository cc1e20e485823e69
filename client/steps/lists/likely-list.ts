import type { RecipeInput } from '../../../shared/recipe/recipe.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';
import { listsOf } from '../../recipes/list-places.ts';

/** The source's own files that the recipe's steps use as lists. */
export function listPaths({ steps }: RecipeInput): string[] {
  const lists = listsOf({ version: 1, steps });
  return lists.flatMap((list) => ('path' in list && !('upload' in list) ? [list.path] : []));
}

/** The one file that is, by its name, a list of people to take out of the others. */
export function likelyRemovalList(paths: string[]): string | undefined {
  const lists = paths.filter(looksLikeRemovalList);
  return lists.length === 1 && paths.length > 1 ? lists[0] : undefined;
}
