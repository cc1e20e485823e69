import { Scissors } from 'lucide-react';
import { countOf, formatNumber } from '../../ui/format.ts';
import { info, type StepEntry } from '../step-entry.ts';

const KEPT_ROWS = { start: 'the first', end: 'the last', random: 'a random' };

export const truncate: StepEntry<'truncate'> = {
  title: 'Keep the first rows',
  term: 'truncate',
  description: 'Cut every file down to its first or last rows, or a sample.',
  icon: Scissors,
  searchWords: 'head tail top last shorten limit trim sample random smaller',
  group: 'main',
  blank: { op: 'truncate', rows: 200 },
  form: () => import('./TruncateForm.tsx'),
  sentence: ({ from = 'start', rows }) => `Keep ${KEPT_ROWS[from]} ${countOf(rows, 'row')}`,
  removed: (count) => `${formatNumber(count)} cut off`,
  keepsNone: true,
  whyIdle: ({ rows }) => info(`No file has more than ${countOf(rows, 'row')}, so there is nothing to cut off.`),
};
