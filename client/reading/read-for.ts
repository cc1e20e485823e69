import type { Read } from '../../shared/recipe/read.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { ALL_SHEETS, sheetIn, workbookOf } from '../../shared/sheet-paths.ts';

/** The corrections that hold for one file. */
export function readFor(recipe: RecipeInput, path: string): Read | undefined {
  const { read, readByFile = {} } = recipe;
  const workbook = workbookOf(path);
  if (workbook !== path) return { ...readFor(recipe, workbook), ...readByFile[path], sheet: sheetIn(path) };
  return Object.hasOwn(readByFile, path) ? { ...read, ...readByFile[path] } : read;
}

/** The recipe with `read` as the corrections for one file, or for all that have none of their own. */
export function withRead(recipe: RecipeInput, read: Read, path: string, isForAll: boolean): RecipeInput {
  const workbook = workbookOf(path);
  // Choosing another sheet is about the workbook, and all else about this one of its sheets.
  if (workbook !== path && read.sheet !== sheetIn(path)) return withRead(recipe, read, workbook, isForAll);
  if (workbook !== path && isForAll) return withRead(recipe, { ...read, sheet: ALL_SHEETS }, workbook, true);
  const given = Object.keys(read).length > 0 ? read : undefined;
  const { [path]: _, ...others } = recipe.readByFile ?? {};
  const readByFile = given && !isForAll ? { ...others, [path]: given } : others;
  return {
    ...recipe,
    read: isForAll ? given : recipe.read,
    readByFile: Object.keys(readByFile).length > 0 ? readByFile : undefined,
  };
}
