import { ShieldCheck } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const check: StepEntry<'check'> = {
  title: 'Find broken rows',
  term: 'validate',
  description: 'List rows with too many or too few cells, and other damage.',
  icon: ShieldCheck,
  searchWords: 'check verify errors uneven columns corrupt damaged problems',
  group: 'reports',
  blank: { op: 'check', output: 'problems.csv', inWords: true },
  form: () => import('./CheckForm.tsx'),
};
