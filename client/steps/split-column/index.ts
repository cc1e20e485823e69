import { SquareSplitHorizontal } from 'lucide-react';
import { formatNumber } from '../../ui/format.ts';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, columnWords } from '../step-words.ts';
import { likelySplit } from './split-guess.ts';

export const splitColumn: StepEntry<'splitColumn'> = {
  title: 'Split a column',
  term: 'text to columns',
  description: 'Divide a whole name into first name and surname, or any cell at a comma.',
  icon: SquareSplitHorizontal,
  searchWords: 'separate divide full name first last surname parse address',
  group: 'columns',
  blank: { op: 'splitColumn', column: '', as: 'name', names: ['First name', 'Last name'] },
  form: () => import('./SplitColumnForm.tsx'),
  missing({ column, separator, names }) {
    if (column === '') return CHOOSE_COLUMN;
    if (separator === '') return 'Type the text to split at.';
    return names.includes('') && 'Type a name for each new column.';
  },
  sentence: ({ column, names }) => `Split ${columnWords([column])} into ${columnWords(names)}`,
  flagged: (count) => `${formatNumber(count)} to check`,
  forColumn: (choice, all) => [
    { title: 'Split it into columns…', step: { op: 'splitColumn', ...likelySplit(choice, all) } },
  ],
  changes: 'columns',
};
