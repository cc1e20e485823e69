import { Columns3 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const pick: StepEntry<'pick'> = {
  title: 'Choose columns',
  term: 'pick',
  description: 'Keep, move and rename columns.',
  icon: Columns3,
  searchWords: '',
  blank: { op: 'pick', columns: [] },
  form: async () => ({ default: () => null }),
  changes: 'columns',
};
