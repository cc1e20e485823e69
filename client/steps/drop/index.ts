import { Columns3 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const drop: StepEntry<'drop'> = {
  title: 'Remove columns',
  term: 'drop',
  description: 'Take columns out.',
  icon: Columns3,
  searchWords: '',
  blank: { op: 'drop', columns: [] },
  form: async () => ({ default: () => null }),
  changes: 'columns',
};
