import { isRowStep } from '../../../shared/recipe/step-kinds.ts';
import { OutOfRoom } from '../../steps/keyed-rows.ts';
import { looksOnlyBack } from '../../steps/rows/index.ts';
import { readsAsWorkbook } from '../../tables/open-table.ts';
import { onlyCancel } from '../../work/progress.ts';
import { Scratch } from '../../work/scratch.ts';
import type { Plan } from '../plan.ts';
import { buildPlan } from './build-plan.ts';
import type { Choice } from './choose-files.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs } from './run-steps.ts';

/** Less than this is done whole in about the time that a person takes to look up. */
const WORTH_IT_BYTES = 64 * 1024 * 1024;
const FIRST_BYTES = 1024 * 1024;

/** Tries the steps on the start of the first file, as far as its later rows cannot change the outcome. */
export async function firstRowsPlan(planning: Planning, choice: Choice): Promise<Plan | undefined> {
  const { recipe, kept, progress } = planning;
  const [first] = recipe.steps;
  const input = choice.inputs.find((each) => !readsAsWorkbook(each.path, each.read));
  const isQuick = bytesOfInputs(choice.inputs) < WORTH_IT_BYTES || (first?.op === 'truncate' && first.from === 'start');
  if (!input || !first || !isRowStep(first) || isQuick) return undefined;

  const unsure = recipe.steps.findIndex((step) => !(isRowStep(step) && looksOnlyBack(step)));
  const steps = unsure < 0 ? recipe.steps : recipe.steps.slice(0, unsure);
  try {
    const trial: Planning = {
      ...planning,
      recipe: { ...recipe, steps },
      progress: { ...onlyCancel(progress), describe: (activity) => progress.describe(activity) },
      kept: new Scratch(kept.folder, 'first-'),
      firstBytes: FIRST_BYTES,
    };
    const plan = await buildPlan(trial, { ...choice, inputs: [{ ...input, warnings: [] }], spared: [] });
    return { ...plan, recipe };
  } catch (error) {
    if (error instanceof OutOfRoom) return undefined;
    throw error;
  }
}
