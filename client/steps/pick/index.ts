import { Columns3 } from 'lucide-react';
import { countOf } from '../../ui/format.ts';
import type { StepEntry } from '../step-entry.ts';
import { withColumnStep } from './picked.ts';

export const pick: StepEntry<'pick'> = {
  title: 'Choose columns',
  term: 'select',
  description: 'Remove, reorder or rename columns, or add one with a fixed text.',
  icon: Columns3,
  searchWords: 'keep pick rearrange move order swap fields headings headers constant new',
  group: 'columns',
  blank: { op: 'pick', columns: [] },
  form: () => import('./PickForm.tsx'),
  missing({ columns }) {
    if (columns.length === 0) return 'Tick at least one column.';
    return columns.some((each) => typeof each === 'object' && each.name.trim() === '') && 'Type a name for the column.';
  },
  sentence: ({ columns }) => `Choose ${countOf(columns.length, 'column')}`,
  takesIn: withColumnStep,
  changes: 'columns',
  linesUpColumns: ({ optional }) => optional !== undefined,
};
