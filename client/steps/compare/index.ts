import { Columns2 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const compare: StepEntry<'compare'> = {
  title: 'Compare two files',
  term: 'diff',
  description: 'See the differences between two texts or two tables.',
  icon: Columns2,
  searchWords: 'changes changed versions different reconcile old new pairs',
  group: 'tables',
  blank: { op: 'compare', output: 'differences.csv', by: 'rows', columns: [] },
  linesUpColumns: ({ by }) => by === 'rows',
  form: () => import('./CompareForm.tsx'),
  missing: ({ files }) => files?.includes('') && 'Choose the two files to compare.',
  sentence: ({ files }) => files && `Compare ${files[0]} with ${files[1]}`,
  forOtherFiles: (step) => ({ ...step, files: undefined }),
};
