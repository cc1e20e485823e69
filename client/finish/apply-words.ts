import type { Op, RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/recipe/step-kinds.ts';

export interface ApplyWords {
  /** On the button that applies the job in its own folder. */
  label: string;
  /** What becomes of the files there. */
  effect: string;
}

const NEW_FILES = {
  label: 'Save in this folder',
  effect: 'The new files are saved there, and the originals stay as they are.',
};
const REPLACE = {
  label: 'Replace originals',
  effect: 'The files there are replaced. Tidybatch keeps a backup of each.',
};
const BY_LAST_STEP: Partial<Record<Op, ApplyWords>> = {
  rename: { label: 'Rename files', effect: 'The files there get their new names.' },
  move: { label: 'Move files', effect: 'The files are moved from there to their new places.' },
  copy: { label: 'Copy files', effect: 'The copies are made, and the originals stay as they are.' },
  trash: { label: 'Delete files', effect: 'The files leave that folder. Tidybatch keeps a backup of each.' },
  run: {
    label: 'Run the program',
    effect: 'The program works on the files there, and its report is saved beside them.',
  },
};

/** `onlyCreates`: row steps make new files and replace none, as with workbooks. */
export function applyWords({ steps }: RecipeInput, onlyCreates: boolean): ApplyWords {
  const ops = steps.map(({ op }) => op);
  const last = ops.includes('copy') ? 'copy' : ops[ops.length - 1];
  if (last === 'rename' && STEP_KINDS[ops[0]] === 'row') return REPLACE;
  return BY_LAST_STEP[last] ?? (STEP_KINDS[last] === 'output' || onlyCreates ? NEW_FILES : REPLACE);
}
