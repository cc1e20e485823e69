import { UserMinus } from 'lucide-react';
import { formatNumber } from '../../ui/format.ts';
import { isNoList } from '../lists/no-list.ts';
import { info, type StepEntry, warning } from '../step-entry.ts';
import { listWords } from '../step-words.ts';

export const suppress: StepEntry<'suppress'> = {
  title: 'Remove people on a list',
  term: 'suppress',
  description: 'Take out everyone who unsubscribed, or is on any other list.',
  icon: UserMinus,
  searchWords: 'unsubscribed optout opt out blacklist blocklist bounced exclude scrub subtract vlookup match email',
  group: 'main',
  blank: { op: 'suppress', list: { values: [] }, columns: [] },
  form: () => import('./SuppressForm.tsx'),
  missing: ({ list }) => isNoList(list) && 'Choose the list to check against.',
  sentence: ({ keep, list }) => `${keep === 'listed' ? 'Keep only' : 'Remove'} people on ${listWords(list)}`,
  removed: (count) => `${formatNumber(count)} because of the list`,
  whyIdle({ keep }, { list }) {
    if (list?.entries === 0) return warning('The list is empty. Check that it is the right one.');
    if (keep === 'listed') return info('Every row is on the list, so all of them stay.');
    return warning(
      'No row matches the list. Unless these files are clean already, check that the same kind of column is chosen on both sides.',
    );
  },
  mapLists: (step, change) => ({ ...step, list: change(step.list) }),
};
