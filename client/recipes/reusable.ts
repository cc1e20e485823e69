import type { Source } from '../../shared/api/common.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { entryOf } from '../steps/catalog.ts';

const ABSOLUTE = /^([\\/]|[a-z]:[\\/])/i;

/** The recipe with each of its lists, wherever it stands, put through `change`. */
export function mapLists(recipe: RecipeInput, change: (list: List) => List): RecipeInput {
  const { select } = recipe;
  return {
    ...recipe,
    select: select?.nameInList ? { ...select, nameInList: change(select.nameInList) } : select,
    steps: recipe.steps.map((step) => entryOf(step).mapLists?.(step, change) ?? step),
  };
}

export function listsOf(recipe: RecipeInput): List[] {
  const lists: List[] = [];
  mapLists(recipe, (list) => {
    lists.push(list);
    return list;
  });
  return lists;
}

/** The recipe for use on other files: without what names the present ones, and knowing where its lists live. */
export function reusable(recipe: RecipeInput, source: Source): RecipeInput {
  const { readByFile: _, ...general } = mapLists(recipe, (list) => anchored(list, source));
  const { paths: _paths, except: _except, ...select } = general.select ?? {};
  return {
    ...general,
    select: Object.keys(select).length > 0 ? select : undefined,
    steps: general.steps.map((step) => entryOf(step).forOtherFiles?.(step) ?? step),
  };
}

// A list that was dropped along with the files keeps its bare name, so that next week's is found in the same way.
function anchored(list: List, source: Source): List {
  if (!('folder' in source && 'path' in list) || 'upload' in list || ABSOLUTE.test(list.path)) return list;
  const separator = source.folder.startsWith('/') ? '/' : '\\';
  return { ...list, path: [source.folder.replace(/[\\/]$/, ''), ...list.path.split('/')].join(separator) };
}

/** A saved recipe laid over the choices already made about the files in hand. */
export function withSavedRecipe(inHand: RecipeInput, saved: RecipeInput): RecipeInput {
  const select = saved.select || inHand.select ? { ...saved.select, ...inHand.select } : undefined;
  const read = saved.read || inHand.read ? { ...saved.read, ...inHand.read } : undefined;
  return { ...saved, select, read, readByFile: inHand.readByFile };
}
