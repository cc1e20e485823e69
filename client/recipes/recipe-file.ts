import type { SavedRecipe } from '../../shared/api/stored.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { downloadJson } from '../api/download.ts';
import { saveRecipe } from '../api/stored.ts';
import { mapLists } from './list-places.ts';

/**
 * The file is also what `tidybatch run` takes. The browser makes its name safe. A dropped list is kept only on this
 * computer, so the file looks for it among the files instead.
 */
export function exportRecipe({ name, recipe }: SavedRecipe): void {
  const portable = mapLists(recipe, (list) => ('upload' in list ? { ...list, upload: undefined } : list));
  downloadJson(`${name}.json`, portable);
}

async function readRecipe(file: File): Promise<RecipeInput> {
  try {
    if (file.size < LIMITS.requestBytes) return JSON.parse(await file.text());
  } catch {
    // Told below, in plainer words.
  }
  throw new ProblemError('invalid-recipe', 'It is not a recipe. Choose a file that was made with Export.');
}

/** Saves the recipe in a file, under the file's name. The server refuses one that is not valid. */
export async function importRecipe(file: File): Promise<SavedRecipe> {
  const name =
    file.name
      .replace(/\.json$/i, '')
      .slice(0, 120)
      .trim() || 'Imported recipe';
  try {
    return await saveRecipe({ name, recipe: await readRecipe(file) });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.problem.code, `${file.name} was not imported. ${error.message}`);
  }
}
