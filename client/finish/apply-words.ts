import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { STEP_CATALOG } from '../steps/catalog.ts';
import type { ApplyWords } from '../steps/step-entry.ts';

const NEW_FILES = {
  label: 'Save in this folder',
  effect: 'The new files are saved there, and the originals stay as they are.',
};
const REPLACE = {
  label: 'Replace originals',
  effect: 'The files there are replaced. Tidybatch keeps a backup of each.',
};

/** `onlyCreates`: row steps make new files and replace none, as with workbooks. */
export function applyWords({ steps, select }: RecipeInput, onlyCreates: boolean): ApplyWords {
  const ops = steps.map(({ op }) => op);
  const last = ops.includes('copy') ? 'copy' : (ops.findLast((op) => STEP_KINDS[op] !== 'row') ?? ops[0]);
  if (select?.kind === 'folders') {
    return {
      label: last === 'move' ? 'Move folders' : 'Rename folders',
      effect: 'All that is in each folder goes with it.',
    };
  }
  if (last === 'rename' && STEP_KINDS[ops[0]] === 'row') return REPLACE;
  return STEP_CATALOG[last].apply ?? (STEP_KINDS[last] === 'output' || onlyCreates ? NEW_FILES : REPLACE);
}
