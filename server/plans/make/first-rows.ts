import { factsOf, isRowStep } from '../../../shared/steps/index.ts';
import { OutOfRoom } from '../../steps/keyed-rows.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { onlyCancel } from '../../work/progress.ts';
import { Scratch } from '../../work/scratch.ts';
import { buildPlan } from './build-plan.ts';
import type { Choice } from './choose-files.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs } from './run-steps.ts';

/** Less than this is done whole in about the time that a person takes to look up. */
const WORTH_IT_BYTES = 64 * 1024 * 1024;
const FIRST_BYTES = 1024 * 1024;

/** Saves a plan of the start of the first file, as far as its later rows cannot change it. Returns whether it did. */
export async function planFirstRows(planning: Planning, choice: Choice): Promise<boolean> {
  const { recipe, kept, progress } = planning;
  const [first] = recipe.steps;
  if (!first || !isRowStep(first) || (first.op === 'truncate' && first.from === 'start')) return false;
  const input = choice.inputs.find((each) => !readsAsWorkbook(each));
  const bytes = bytesOfInputs(choice.inputs);
  if (!input || bytes < WORTH_IT_BYTES) return false;

  const unsure = recipe.steps.findIndex((step) => !isRowStep(step) || factsOf(step).looksAhead?.(step));
  const steps = unsure < 0 ? recipe.steps : recipe.steps.slice(0, unsure);
  // A list is read whole even now, and moves the bar. This keeps room on it for the real plan.
  progress.expect(bytes * recipe.steps.length);
  try {
    const trial: Planning = {
      ...planning,
      recipe: { ...recipe, steps },
      progress: { ...onlyCancel(progress), describe: (activity) => progress.describe(activity) },
      kept: new Scratch(kept.folder, 'first-'),
      firstBytes: FIRST_BYTES,
      wantsARow: true,
    };
    await buildPlan(trial, { ...choice, inputs: [{ ...input, warnings: [] }], spared: [] }, recipe);
    return true;
  } catch (error) {
    if (error instanceof OutOfRoom) return false;
    throw error;
  } finally {
    progress.expect(-bytes * recipe.steps.length);
  }
}
