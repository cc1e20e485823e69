import { List } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const list: StepEntry<'list'> = {
  title: 'Make a list of the files',
  term: 'inventory',
  description: 'Get a table of names, sizes and dates, in pairs if you like.',
  icon: List,
  searchWords: 'index filenames directory listing export group pairing partner',
  group: 'reports',
  blank: { op: 'list', output: 'file list.csv' },
  form: () => import('./ListForm.tsx'),
};
