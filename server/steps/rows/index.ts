import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { RowStep } from '../../../shared/recipe/row-steps.ts';
import type { StepContext, StepOutcome } from '../step-context.ts';
import type { WorkingFile } from '../working-file.ts';
import { dedupe } from './dedupe.ts';
import { filter } from './filter.ts';
import { replace } from './replace.ts';
import { sort } from './sort/sort.ts';
import { suppress } from './suppress/suppress.ts';
import { truncate } from './truncate.ts';

type Runner<Step> = (step: Step, files: WorkingFile[], context: StepContext) => Promise<StepOutcome> | Promise<void>;

const RUNNERS: { [Op in RowStep['op']]: Runner<StepOf<Op>> } = { truncate, suppress, dedupe, filter, sort, replace };

export async function runRowStep(step: RowStep, files: WorkingFile[], context: StepContext): Promise<StepOutcome> {
  return (await (RUNNERS[step.op] as Runner<RowStep>)(step, files, context)) ?? {};
}

/** What the step does to a file depends on every other, so one bad file ends the job. */
export const needsEveryFile = (step: RowStep): boolean => step.op === 'dedupe' && step.across === 'all';

/** What the step does to a row does not depend on the rows below it, so the first rows can be previewed alone. */
export function looksOnlyBack(step: RowStep): boolean {
  if (step.op === 'truncate') return step.from === 'start';
  return step.op === 'dedupe' ? step.keep === 'first' : step.op !== 'sort';
}
