import { Columns3 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const label: StepEntry<'label'> = {
  title: 'Rename a column',
  term: 'label',
  description: 'Give a column another heading.',
  icon: Columns3,
  searchWords: '',
  blank: { op: 'label', column: '', name: '' },
  form: async () => ({ default: () => null }),
  changes: 'columns',
};
