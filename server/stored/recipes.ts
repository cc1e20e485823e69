import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type RecipeDraft, recipeDraftSchema, type SavedRecipe, type SavedRecipes } from '../../shared/api/stored.ts';
import { ProblemError } from '../../shared/problems.ts';
import { removeOwnFile } from '../work/patience.ts';
import { deleteChore } from './chores.ts';
import { recipesFolder } from './data-folder.ts';
import { READY_RECIPES } from './ready-recipes.ts';
import { isStoredId, orProblem, readStored, writeStored } from './stored-file.ts';

const fileOf = (dataFolder: string, id: string): string => path.join(recipesFolder(dataFolder), `${id}.json`);

/** The person's own by name, then the ready-made ones. */
export function listRecipes(dataFolder: string): SavedRecipes {
  const own: SavedRecipe[] = [];
  const unreadable: SavedRecipes['unreadable'] = [];
  for (const file of fs.readdirSync(recipesFolder(dataFolder))) {
    const { name: id, ext } = path.parse(file);
    if (ext !== '.json' || !isStoredId(id)) continue;
    const draft = orProblem(() => readStored(fileOf(dataFolder, id), recipeDraftSchema));
    if (draft instanceof ProblemError) unreadable.push(draft.problem);
    else if (draft) own.push({ ...draft, id, builtIn: false });
  }
  own.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return { items: [...own, ...READY_RECIPES], unreadable };
}

function checkChangeable(dataFolder: string, id: string): void {
  if (READY_RECIPES.some((recipe) => recipe.id === id)) {
    throw new ProblemError('read-only', 'A ready-made recipe cannot be changed. Save it under a name of your own.');
  }
  if (!isStoredId(id) || !readStored(fileOf(dataFolder, id), recipeDraftSchema)) {
    throw new ProblemError('not-found', 'That recipe is no longer saved. Save it again as a new one.');
  }
}

/** Saves a new recipe, or with `oldId` over an old one. The uploads that it names as lists are kept as long as it is. */
export async function saveRecipe(dataFolder: string, draft: RecipeDraft, oldId?: string): Promise<SavedRecipe> {
  if (oldId !== undefined) checkChangeable(dataFolder, oldId);
  const id = oldId ?? randomUUID();
  await writeStored(fileOf(dataFolder, id), draft, { durable: true });
  return { ...draft, id, builtIn: false };
}

export function deleteRecipe(dataFolder: string, id: string): void {
  checkChangeable(dataFolder, id);
  deleteChore(dataFolder, id);
  removeOwnFile(fileOf(dataFolder, id));
}
