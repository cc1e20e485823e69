import { Hash } from 'lucide-react';
import { isNoList } from '../lists/no-list.ts';
import type { StepEntry } from '../step-entry.ts';

export const count: StepEntry<'count'> = {
  title: 'Look for a list of terms',
  term: 'count',
  description: 'Count how often each term occurs, and see which are never found.',
  icon: Hash,
  searchWords: 'search find order numbers keywords log occurrences tally grep missing',
  group: 'reports',
  blank: { op: 'count', output: 'counts.csv', terms: { values: [] } },
  form: () => import('./CountForm.tsx'),
  missing({ linesOutput, terms }) {
    if (linesOutput === '') return 'Type a name for the file of matching lines.';
    return isNoList(terms) && 'Choose the list of terms to look for.';
  },
  mapLists: (step, change) => ({ ...step, terms: change(step.terms) }),
};
