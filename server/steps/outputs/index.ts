import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { OutputStep } from '../../../shared/steps/index.ts';
import { check } from '../check.ts';
import { compare } from '../compare/compare.ts';
import { count } from '../count/count.ts';
import type { Input } from '../input.ts';
import { list } from '../list.ts';
import { merge } from '../merge/merge.ts';
import { run } from '../run/run.ts';
import { split } from '../split/split.ts';
import { total } from '../total/total.ts';
import { words } from '../words.ts';
import type { OutputContext, OutputOutcome } from './output-context.ts';
import { checkOutputs, GROUP_TOKEN, outputsOf } from './output-names.ts';

export { outputTest } from './output-names.ts';

/** It gets every input, those that are blocked or skipped too. */
type Runner<Step> = (step: Step, inputs: Input[], context: OutputContext) => Promise<OutputOutcome> | OutputOutcome;

const RUNNERS: { [Op in OutputStep['op']]: Runner<StepOf<Op>> } = {
  merge,
  split,
  total,
  count,
  words,
  compare,
  check,
  list,
  run,
};

/** A name such as `{group}.csv` fits every file, which is hard to guess from an empty preview. */
function whyNoInputs(step: OutputStep): Problem[] {
  return outputsOf(step)
    .filter((output) => output.includes(GROUP_TOKEN))
    .map((output) => ({
      code: 'no-match',
      message: `There are no files to work on. Files whose names fit “${output}” count as earlier results and are left out, so you may need another name for the new files.`,
    }));
}

export async function runOutputStep(step: OutputStep, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  checkOutputs(step, context.group);
  const outcome = await (RUNNERS[step.op] as Runner<OutputStep>)(step, inputs, context);
  return inputs.length > 0 ? outcome : { ...outcome, notes: whyNoInputs(step) };
}
