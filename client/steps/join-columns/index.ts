import { Combine } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { columnWords } from '../step-words.ts';

export const joinColumns: StepEntry<'joinColumns'> = {
  title: 'Join columns',
  term: 'concatenate',
  description: 'Make one column of several, such as a whole name or address.',
  icon: Combine,
  searchWords: 'concat textjoin merge combine cells full name',
  blank: { op: 'joinColumns', columns: [], separator: ' ', name: 'Joined' },
  form: () => import('./JoinColumnsForm.tsx'),
  missing: ({ name }) => name === '' && 'Type a name for the new column.',
  sentence: ({ columns, name }) => `Join ${columnWords(columns)} into ${name}`,
  changes: 'columns',
};
