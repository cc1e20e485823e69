import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { withSelect } from '../select/with-select.ts';
import { placeOf } from '../steps/lists/list-place.ts';
import { mapLists } from './list-places.ts';

// The paths of a dropped folder start with its name, which is another next week. A saved recipe holds them without it.

/** The one folder, with its `/`, that all these dropped files came in; or nothing. */
export function topFolderOf(files: { path: string }[]): string {
  const top = /^[^/]+\//.exec(files.at(0)?.path ?? '')?.[0] ?? '';
  return files.every(({ path }) => path.startsWith(top)) ? top : '';
}

function mapPaths(recipe: RecipeInput, change: (path: string) => string): RecipeInput {
  const { select, readByFile } = recipe;
  const changed = mapLists(recipe, (list) =>
    'path' in list && placeOf(list) === 'among-files' ? { ...list, path: change(list.path) } : list,
  );
  const corrections = Object.entries(readByFile ?? {}).map(([path, read]) => [change(path), read]);
  return {
    ...withSelect(changed, { except: select?.except?.map(change) }),
    readByFile: readByFile && Object.fromEntries(corrections),
  };
}

export const withoutTop = (recipe: RecipeInput, top: string): RecipeInput =>
  mapPaths(recipe, (path) => (path.startsWith(top) ? path.slice(top.length) : path));

export const underTop = (recipe: RecipeInput, top: string): RecipeInput =>
  mapPaths(withoutTop(recipe, top), (path) => top + path);
