import { ArrowDownAZ } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, columnWords } from '../step-words.ts';

export const sort: StepEntry<'sort'> = {
  title: 'Sort rows',
  term: 'sort',
  description: 'Put rows in order by text, number or date.',
  icon: ArrowDownAZ,
  searchWords: 'alphabetical alphabetise alphabetize arrange ascending descending rank',
  group: 'rows',
  blank: { op: 'sort', by: [{ column: '' }] },
  form: () => import('./SortForm.tsx'),
  missing: ({ by }) => by.some(({ column }) => column === '') && CHOOSE_COLUMN,
  sentence: ({ by }) => `Sort by ${columnWords(by.map(({ column }) => column))}`,
  changes: 'order',
};
