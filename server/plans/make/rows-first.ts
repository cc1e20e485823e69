import { isRowStep } from '../../../shared/steps/index.ts';
import { Scratch } from '../../work/scratch.ts';
import { buildPlan } from './build-plan.ts';
import type { Choice } from './choose-files.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs, bytesOfWorkbooks, WORKBOOK_WEIGHT } from './run-steps.ts';

/** Smaller workbooks are written before anyone would notice. */
const LEAST_BYTES = 200 * 1024;
/** Beyond this, running the steps twice costs more than an early table is worth. */
const MOST_BYTES = 16 * 1024 * 1024;

/**
 * Writing a workbook takes far longer than the steps do on the cached copy of its sheet. So this saves a plan that has
 * all the rows and no workbook, for the page to show meanwhile. Returns whether it did.
 */
export async function planRowsFirst(planning: Planning, choice: Choice): Promise<boolean> {
  const { recipe, kept, progress } = planning;
  const { steps } = recipe;
  const areQuick = steps.length > 0 && steps.every((step) => isRowStep(step) && step.op !== 'similar');
  const bytes = areQuick ? bytesOfWorkbooks(choice.inputs) : 0;
  if (bytes < LEAST_BYTES || bytesOfInputs(choice.inputs) > MOST_BYTES) return false;
  // This keeps room on the bar for the real plan.
  progress.expect(bytes * WORKBOOK_WEIGHT * 3);
  const inputs = choice.inputs.map((input) => ({ ...input, warnings: [] }));
  const trial: Planning = { ...planning, kept: new Scratch(kept.folder, 'first-'), leavesWorkbooks: true };
  await buildPlan(trial, { ...choice, inputs }, recipe);
  progress.expect(-bytes * WORKBOOK_WEIGHT * 3);
  return true;
}
