import type { Step } from '../../../shared/recipe/recipe.ts';
import { cellEditor } from '../../steps/rows/cell-editor.ts';
import type { StepTally } from '../../steps/working-file.ts';

export type RowEditor = (cell: string, column: number) => string;

/** A row that stays has met every step, so its edits are found by making them again. */
export function rowEditor(steps: Step[], tallies: StepTally[]): RowEditor {
  const edits = steps.flatMap((step, index) =>
    // A plan of the first rows has tallies only for the steps that it ran.
    step.op === 'replace' && tallies[index] ? { edit: cellEditor(step), only: tallies[index].keyColumns?.[0] } : [],
  );
  return (cell, column) =>
    edits.reduce((text, { edit, only }) => (only === undefined || only === column ? edit(text) : text), cell);
}
