import { Funnel } from 'lucide-react';
import { missingDay } from '../../ui/DayBlank.tsx';
import { formatNumber } from '../../ui/format.ts';
import { isNoList } from '../lists/no-list.ts';
import { info, type StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, missingNumber, TYPE_PATTERN } from '../step-words.ts';

export const filter: StepEntry<'filter'> = {
  title: 'Remove unwanted rows',
  term: 'filter',
  description: 'Drop or keep rows by their values, words, amounts or dates, or for blanks and bad addresses.',
  icon: Funnel,
  searchWords:
    'purge clean delete empty invalid email containing grep extract lines spam equals exact between range greater less before after',
  group: 'rows',
  blank: { op: 'filter', action: 'remove', test: { contains: { values: [] } } },
  form: () => import('./FilterForm.tsx'),
  missing({ test, column }) {
    if ('contains' in test && isNoList(test.contains)) return 'Type the words to look for.';
    if ('equals' in test && isNoList(test.equals)) return 'Choose the values to look for.';
    const badDay = 'date' in test && (missingDay(test.date.from) || missingDay(test.date.to));
    if (badDay) return badDay;
    const [least, most] =
      'number' in test ? [test.number.min, test.number.max] : 'date' in test ? [test.date.from, test.date.to] : [0, 0];
    if ((least === undefined && most === undefined) || missingNumber([least, most]))
      return 'Type where the range starts or ends.';
    if (least !== undefined && most !== undefined && least > most) return 'The range ends before it starts.';
    if ('regex' in test && test.regex === '') return TYPE_PATTERN;
    return missingNumber(test) ?? (column === '' && CHOOSE_COLUMN);
  },
  removed: (count) => `${formatNumber(count)} filtered out`,
  flagged: (count) => `${formatNumber(count)} unreadable`,
  whyIdle: ({ action }) =>
    info(action === 'keep' ? 'Every row fits, so all of them stay.' : 'No row fits, so none is removed.'),
  mapLists(step, change) {
    if ('equals' in step.test) return { ...step, test: { equals: change(step.test.equals) } };
    return 'contains' in step.test ? { ...step, test: { contains: change(step.test.contains) } } : step;
  },
};
