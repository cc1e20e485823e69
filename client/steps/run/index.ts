import { Play } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const run: StepEntry<'run'> = {
  title: 'Run a program on each file',
  term: 'run',
  description: 'Collect the output of an approved program for each file or pair.',
  icon: Play,
  searchWords: 'command script execute tool batch pairs',
  group: 'files',
  blank: { op: 'run', output: 'program results.csv', program: '' },
  form: () => import('./RunForm.tsx'),
  missing: ({ program }) => program === '' && 'Choose a program.',
  sentence: ({ program }) => `Run the program “${program}”`,
  apply: {
    label: 'Run the program',
    effect: 'The program works on the files there, and its report is saved beside them.',
  },
};
