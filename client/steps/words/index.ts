import { ChartBar } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const words: StepEntry<'words'> = {
  title: 'Count all words',
  term: 'word frequency',
  description: 'See which words are used most.',
  icon: ChartBar,
  searchWords: 'vocabulary common frequent tally text',
  group: 'reports',
  blank: { op: 'words', output: 'words.csv' },
  form: () => import('./WordsForm.tsx'),
};
