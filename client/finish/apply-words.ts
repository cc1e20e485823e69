import type { Summary } from '../../shared/api/plans.ts';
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

const COPY = 'gets a new file beside it, with “(result)” in its name and values only';

/** Row steps make new files only for workbooks that are not changed whole. */
function wordsForRows({ changed, created }: Summary['files']): ApplyWords {
  if (created === 0) return REPLACE;
  if (changed === 0) return { ...NEW_FILES, effect: `The originals are not replaced: each workbook ${COPY}.` };
  const copies = created === 1 ? 'One workbook is not replaced: it' : `${created} workbooks are not replaced: each`;
  return {
    ...REPLACE,
    effect: `${copies} ${COPY}. The other files are replaced, and Tidybatch keeps a backup of each.`,
  };
}

export function applyWords({ steps, select }: RecipeInput, summary: Summary | undefined): ApplyWords {
  const ops = steps.map(({ op }) => op);
  const last = ops.includes('copy') ? 'copy' : (ops.findLast((op) => STEP_KINDS[op] !== 'row') ?? ops[0]);
  if (select?.kind === 'folders') {
    return {
      label: last === 'move' ? 'Move folders' : 'Rename folders',
      effect: 'All that is in each folder goes with it.',
    };
  }
  const ofRows = summary ? wordsForRows(summary.files) : REPLACE;
  if (last === 'rename' && STEP_KINDS[ops[0]] === 'row') return ofRows;
  return STEP_CATALOG[last].apply ?? (STEP_KINDS[last] === 'output' ? NEW_FILES : ofRows);
}
