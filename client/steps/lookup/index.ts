import { BookOpen } from 'lucide-react';
import { formatNumber } from '../../ui/format.ts';
import { isNoList } from '../lists/no-list.ts';
import { type StepEntry, warning } from '../step-entry.ts';
import { columnWords, listWords } from '../step-words.ts';

export const lookup: StepEntry<'lookup'> = {
  title: 'Look up in another file',
  term: 'VLOOKUP',
  description: 'Bring in columns from a master list, such as account numbers or prices.',
  icon: BookOpen,
  searchWords: 'vlookup xlookup lookup index match join enrich add columns master reference',
  group: 'tables',
  blank: { op: 'lookup', list: { values: [] }, columns: [], take: [] },
  form: () => import('./LookupForm.tsx'),
  missing({ list, take, names }) {
    if (isNoList(list)) return 'Choose the file to look in.';
    if (names?.includes('')) return 'Type a name for each new column.';
    return take.length === 0 && 'Choose the columns to bring in.';
  },
  sentence: ({ take, list }) => `Look up ${take.length > 0 ? columnWords(take) : 'columns'} in ${listWords(list)}`,
  flagged: (count) => `${formatNumber(count)} not found`,
  changes: 'columns',
  whyIdle: (_, { flagged }) =>
    flagged ? warning('Nothing was looked up. Check that the same kind of column is chosen on both sides.') : undefined,
  mapLists: (step, change) => ({ ...step, list: change(step.list) }),
};
