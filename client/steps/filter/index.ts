import { Funnel } from 'lucide-react';
import { formatNumber } from '../../ui/format.ts';
import { isNoList } from '../lists/no-list.ts';
import { info, type StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, missingNumber, TYPE_PATTERN } from '../step-words.ts';

export const filter: StepEntry<'filter'> = {
  title: 'Remove unwanted rows',
  term: 'filter',
  description: 'Drop or keep rows with certain words, junk, blanks or bad addresses.',
  icon: Funnel,
  searchWords: 'purge clean delete empty invalid email containing grep extract lines spam',
  group: 'rows',
  blank: { op: 'filter', action: 'remove', test: { contains: { values: [] } } },
  form: () => import('./FilterForm.tsx'),
  missing({ test, column }) {
    if ('contains' in test && isNoList(test.contains)) return 'Type the words to look for.';
    if ('regex' in test && test.regex === '') return TYPE_PATTERN;
    return missingNumber(test) ?? (column === '' && CHOOSE_COLUMN);
  },
  removed: (count) => `${formatNumber(count)} filtered out`,
  whyIdle: ({ action }) =>
    info(action === 'keep' ? 'Every row fits, so all of them stay.' : 'No row fits, so none is removed.'),
  mapLists: (step, change) =>
    'contains' in step.test ? { ...step, test: { contains: change(step.test.contains) } } : step,
};
