import { Columns2 } from 'lucide-react';
import { optionalAmong } from '../columns/column-choices.ts';
import type { StepEntry } from '../step-entry.ts';
import { columnWords } from '../step-words.ts';

export const drop: StepEntry<'drop'> = {
  title: 'Remove columns',
  term: 'drop',
  description: 'Take out some columns and leave the rest as they are.',
  icon: Columns2,
  searchWords: 'fields',
  blank: { op: 'drop', columns: [] },
  form: () => import('./DropForm.tsx'),
  sentence: ({ columns }) => `Remove the ${columns.length === 1 ? 'column' : 'columns'} ${columnWords(columns)}`,
  forColumn: (choice) => [
    {
      title: 'Remove this column',
      step: { op: 'drop', columns: [choice.column], optional: optionalAmong([choice.column], [choice]) },
    },
  ],
  takesIn(step, next) {
    // A number would count the columns that this step leaves.
    if (next.op !== 'drop' || next.columns.some((column) => typeof column === 'number')) return undefined;
    const optional = [...(step.optional ?? []), ...(next.optional ?? [])];
    return {
      ...step,
      columns: [...step.columns, ...next.columns],
      optional: optional.length > 0 ? optional : undefined,
    };
  },
  changes: 'columns',
  linesUpColumns: ({ optional }) => optional !== undefined,
};
