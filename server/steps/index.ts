import type { RowStep, StepOf } from '../../shared/steps/index.ts';
import type { Stage } from '../engine/stage.ts';
import { correct } from './correct.ts';
import { dedupe } from './dedupe.ts';
import { filter } from './filter.ts';
import { replace } from './replace/replace.ts';
import { reshape } from './reshape.ts';
import { sort } from './sort/sort.ts';
import type { StepContext } from './step-context.ts';
import { suppress } from './suppress/suppress.ts';
import { truncate } from './truncate.ts';

type StageMaker<Step> = (step: Step, context: StepContext) => Stage | Promise<Stage>;

const STAGES: { [Op in RowStep['op']]: StageMaker<StepOf<Op>> } = {
  truncate,
  suppress,
  dedupe,
  filter,
  sort,
  replace,
  pick: reshape,
  drop: reshape,
  label: reshape,
  correct,
};

export const stageOf: StageMaker<RowStep> = (step, context) => (STAGES[step.op] as StageMaker<RowStep>)(step, context);
