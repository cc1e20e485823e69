import { ArrowDownAZ } from 'lucide-react';
import { kindOfValues } from '../columns/likely-column.ts';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, columnWords } from '../step-words.ts';

const ORDERS = {
  text: ['Sort A to Z', 'Sort Z to A'],
  number: ['Sort smallest first', 'Sort largest first'],
  date: ['Sort earliest first', 'Sort latest first'],
};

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
  forColumn(choice) {
    const as = kindOfValues(choice);
    return ORDERS[as].map((title, descending) => ({
      title,
      step: { op: 'sort', by: [{ column: choice.column, as, descending: descending === 1 }] },
    }));
  },
  changes: 'order',
};
