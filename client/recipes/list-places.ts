import type { Source } from '../../shared/api/common.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { entryOf } from '../steps/catalog.ts';
import { type ListInFile, placeOf } from '../steps/lists/list-place.ts';

/** The recipe with each of its lists, wherever it stands, put through `change`. */
export function mapLists(recipe: RecipeInput, change: (list: List) => List): RecipeInput {
  const { select, fields } = recipe;
  const changed = Object.entries(fields ?? {}).map(([name, field]) => [
    name,
    'list' in field ? { ...field, list: change(field.list) } : field,
  ]);
  return {
    ...recipe,
    select: select?.nameInList ? { ...select, nameInList: change(select.nameInList) } : select,
    ...(fields && { fields: Object.fromEntries(changed) }),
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

/** The list's path from the source, with `/`, if it lies there. */
export function pathInSource({ path }: ListInFile, source: Source): string | undefined {
  if (!('folder' in source)) return undefined;
  const [whole, folder] = [path, source.folder].map((each) => each.replaceAll('\\', '/').replace(/\/?$/, '/'));
  return whole.startsWith(folder) ? whole.slice(folder.length, -1) : undefined;
}

/** Older recipes hold the full path of any list, so one in another folder may be meant, or may be last week's. */
export function doubtfulList(recipe: RecipeInput, source: Source): ListInFile | undefined {
  return listsOf(recipe).find(
    (list): list is ListInFile =>
      placeOf(list) === 'elsewhere' && !('linked' in list) && !pathInSource(list as ListInFile, source),
  );
}
