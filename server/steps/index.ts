import type { RowStep, StepOf } from '../../shared/steps/index.ts';
import type { Stage } from '../engine/stage.ts';
import { correct } from './correct.ts';
import { dedupe } from './dedupe/dedupe.ts';
import { derive } from './derive.ts';
import { filter } from './filter.ts';
import { joinColumns } from './join-columns.ts';
import { lookup } from './lookup/lookup.ts';
import { replace } from './replace/replace.ts';
import { reshape } from './reshape.ts';
import { saveAs, template } from './save-as.ts';
import { sort } from './sort/sort.ts';
import { splitColumn } from './split-column.ts';
import type { StepContext } from './step-context.ts';
import { suppress } from './suppress/suppress.ts';
import { tidy } from './tidy/tidy.ts';
import { truncate } from './truncate.ts';

type StageMaker<Step> = (step: Step, context: StepContext) => Stage | Promise<Stage>;

const STAGES: { [Op in RowStep['op']]: StageMaker<StepOf<Op>> } = {
  truncate,
  suppress,
  dedupe,
  similar: async (step, context) => (await import('./similar/similar.ts')).similar(step, context),
  filter,
  sort,
  replace,
  tidy,
  splitColumn,
  joinColumns,
  derive,
  lookup,
  template,
  saveAs,
  pick: reshape,
  drop: reshape,
  label: reshape,
  correct,
};

export const stageOf: StageMaker<RowStep> = (step, context) => (STAGES[step.op] as StageMaker<RowStep>)(step, context);
