import { Merge } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const merge: StepEntry<'merge'> = {
  title: 'Combine files',
  term: 'merge',
  description: 'Join files under one header, with columns lined up by name.',
  icon: Merge,
  searchWords: 'concatenate append stack consolidate together union pairs',
  group: 'tables',
  blank: { op: 'merge', output: 'combined.csv' },
  form: () => import('./MergeForm.tsx'),
  missing: ({ sourceColumn }) => sourceColumn === '' && 'Type a name for the new column.',
  linesUpColumns: () => true,
  sentence: ({ output }) => `Combine files into ${output}`,
};
