import type { RecipeInput } from '../../../shared/recipe/recipe.ts';
import { isSameContent } from '../../../shared/recipe/row-content.ts';
import type { StepInputOf } from '../step-input.ts';

type Correction = StepInputOf<'correct'>['cells'][number];

/** The recipe with a correction before step `index`, in place of any other for that cell. */
export function withCorrection(recipe: RecipeInput, index: number, correction: Correction): RecipeInput {
  const isOther = ({ row, column }: Correction): boolean =>
    column !== correction.column || !isSameContent(row, correction.row);
  const steps = recipe.steps.map((step) =>
    step.op === 'correct' && !step.cells.every(isOther) ? { ...step, cells: step.cells.filter(isOther) } : step,
  );
  const there = steps[index];
  const cells = [...(there?.op === 'correct' ? there.cells : []), correction];
  return { ...recipe, steps: steps.toSpliced(index, there?.op === 'correct' ? 1 : 0, { op: 'correct', cells }) };
}
