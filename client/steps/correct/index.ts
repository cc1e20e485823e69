import { PenLine } from 'lucide-react';
import { countOf } from '../../ui/format.ts';
import type { StepEntry } from '../step-entry.ts';

export const correct: StepEntry<'correct'> = {
  title: 'Correct cells',
  term: 'by hand',
  description: 'Type over a cell in the preview.',
  icon: PenLine,
  searchWords: 'edit fix change typo mistake manually single',
  blank: { op: 'correct', cells: [] },
  form: () => import('./CorrectForm.tsx'),
  sentence: ({ cells }) => `Correct ${countOf(cells.length, 'cell')}`,
  changes: 'cells',
};
