import { Columns2 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { columnWords } from '../step-words.ts';

export const drop: StepEntry<'drop'> = {
  title: 'Remove columns',
  term: 'drop',
  description: 'Take out some columns and leave the rest as they are.',
  icon: Columns2,
  searchWords: 'fields',
  blank: { op: 'drop', columns: [] },
  form: () => import('./DropForm.tsx'),
  sentence: ({ columns }) => `Remove the ${columns.length === 1 ? 'column' : 'columns'} ${columnWords(columns)}`,
  changes: 'columns',
  linesUpColumns: ({ optional }) => optional !== undefined,
};
