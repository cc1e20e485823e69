import { Split } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN } from '../step-words.ts';

export const ROWS_IN_A_PART = 1000;

export const split: StepEntry<'split'> = {
  title: 'Split into smaller files',
  term: 'split',
  description: 'Make a file for every so many rows, or for each value in a column.',
  icon: Split,
  searchWords: 'divide separate chunks parts batches break cut',
  group: 'tables',
  blank: { op: 'split', rows: ROWS_IN_A_PART },
  form: () => import('./SplitForm.tsx'),
  missing: ({ column }) => column === '' && CHOOSE_COLUMN,
};
