import { Sigma } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, columnWords } from '../step-words.ts';

export const total: StepEntry<'total'> = {
  title: 'Totals by group',
  term: 'pivot table',
  description: 'Count the rows and add up the amounts for each supplier, month or region.',
  icon: Sigma,
  searchWords: 'total sum sumif subtotal add up pivot summary summarise summarize group by countif chart',
  group: 'reports',
  blank: { op: 'total', output: 'totals.csv', by: [''] },
  form: () => import('./TotalForm.tsx'),
  missing: ({ by }) => by.includes('') && CHOOSE_COLUMN,
  sentence: ({ by, sum }) =>
    `${sum?.length ? `Add up ${columnWords(sum)}` : 'Count rows'}${by.length > 0 ? ` by ${columnWords(by)}` : ''}`,
};
