import { losesEnding } from '../../shared/endings.ts';
import { splitName } from '../../shared/file-names.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';

/** People leave off `.jpg` because their computer hides it, and never mean the file to lose it. A folder has no ending. */
export function withExtensionOf(oldName: string, typed: string, select?: RecipeInput['select']): string {
  const name = typed.trim();
  const { extension } = splitName(oldName);
  return select?.kind !== 'folders' && losesEnding(name, extension) ? name + extension : name;
}
