import { TextCursorInput } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { CHOOSE_COLUMN, columnWords } from '../step-words.ts';

export const label: StepEntry<'label'> = {
  title: 'Rename a column',
  term: 'heading',
  description: 'Give one column a new heading.',
  icon: TextCursorInput,
  searchWords: 'columns header field change',
  blank: { op: 'label', column: '', name: '' },
  form: () => import('./LabelForm.tsx'),
  missing: ({ column, name }) => (column === '' ? CHOOSE_COLUMN : name.trim() === '' && 'Type the column’s new name.'),
  sentence: ({ column, name }) => `Rename ${columnWords([column])} to ${name}`,
  changes: 'columns',
  linesUpColumns: ({ optional }) => optional !== undefined,
};
