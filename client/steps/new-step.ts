import type { Op } from '../../shared/recipe/recipe.ts';
import { markAdded } from './controls/focus.ts';
import type { StepInputOf } from './step-input.ts';

export const ROWS_IN_A_PART = 1000;

// An empty text or array is a blank still to fill: `whatIsMissing` asks for it, and forms guess the columns.
const NEW_STEPS: { [Name in Op]: StepInputOf<Name> } = {
  truncate: { op: 'truncate', rows: 200 },
  suppress: { op: 'suppress', list: { values: [] }, columns: [] },
  dedupe: { op: 'dedupe', columns: [] },
  filter: { op: 'filter', action: 'remove', test: { contains: { values: [] } } },
  sort: { op: 'sort', by: [{ column: '' }] },
  replace: { op: 'replace', find: '', with: '' },
  merge: { op: 'merge', output: 'combined.csv' },
  split: { op: 'split', rows: ROWS_IN_A_PART },
  count: { op: 'count', output: 'counts.csv', terms: { values: [] } },
  words: { op: 'words', output: 'words.csv' },
  compare: { op: 'compare', output: 'differences.csv', by: 'rows', columns: [] },
  check: { op: 'check', output: 'problems.csv' },
  list: { op: 'list', output: 'file list.csv' },
  run: { op: 'run', output: 'program results.csv', program: '' },
  rename: { op: 'rename', rules: [] },
  move: { op: 'move', to: '' },
  copy: { op: 'copy', to: '' },
  trash: { op: 'trash' },
};

export function newStep<Name extends Op>(op: Name): StepInputOf<Name> {
  return markAdded(structuredClone(NEW_STEPS[op]));
}
