import type { Step } from '../../../shared/recipe/recipe.ts';
import type { StepTally } from '../../engine/working-file.ts';
import { cellEditor } from '../../steps/replace/cell-editor.ts';

type RowEditor = (cell: string, column: number) => string;

/** A plan of format 1 to 3 has no index into its results. Only `replace` made edits then, and they are made again. */
export function oldRowEditor(steps: Step[], tallies: StepTally[]): RowEditor {
  const edits = steps.flatMap((step, index) =>
    // A plan of the first rows has tallies only for the steps that it ran.
    step.op === 'replace' && tallies[index] ? { edit: cellEditor(step), only: tallies[index].keyColumns?.[0] } : [],
  );
  return (cell, column) =>
    edits.reduce((text, { edit, only }) => (only === undefined || only === column ? edit(text) : text), cell);
}
