import { WandSparkles } from 'lucide-react';
import { countOf } from '../../ui/format.ts';
import type { StepEntry } from '../step-entry.ts';

const blank = { op: 'derive' as const, name: 'New column', formula: [] };

export const derive: StepEntry<'derive'> = {
  title: 'Add a column by example',
  term: 'flash fill',
  description: 'Type the value for a row or two, and let the others follow.',
  icon: WandSparkles,
  searchWords: 'extract initials username domain part left right mid formula pattern new',
  group: 'columns',
  blank,
  form: () => import('./DeriveForm.tsx'),
  missing: ({ name, formula }) =>
    formula.length === 0 ? 'Type the new column’s value for a row.' : name === '' && 'Type a name for the new column.',
  sentence: ({ name }) => `Add the column ${name} by example`,
  flagged: (count) => `${countOf(count, 'row')} to check`,
  changes: 'columns',
  forColumn: () => [{ title: 'Add a column by example', step: structuredClone(blank) }],
};
