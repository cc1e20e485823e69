import type { Op, StepInput } from '../../shared/recipe/recipe.ts';
import { check } from './check/index.ts';
import { compare } from './compare/index.ts';
import { markAdded } from './controls/focus.ts';
import { copy } from './copy/index.ts';
import { correct } from './correct/index.ts';
import { count } from './count/index.ts';
import { dedupe } from './dedupe/index.ts';
import { derive } from './derive/index.ts';
import { drop } from './drop/index.ts';
import { filter } from './filter/index.ts';
import { joinColumns } from './join-columns/index.ts';
import { label } from './label/index.ts';
import { list } from './list/index.ts';
import { lookup } from './lookup/index.ts';
import { merge } from './merge/index.ts';
import { move } from './move/index.ts';
import { pick } from './pick/index.ts';
import { rename } from './rename/index.ts';
import { replace } from './replace/index.ts';
import { run } from './run/index.ts';
import { saveAs } from './save-as/index.ts';
import { similar } from './similar/index.ts';
import { sort } from './sort/index.ts';
import { split } from './split/index.ts';
import { splitColumn } from './split-column/index.ts';
import type { StepEntry } from './step-entry.ts';
import type { StepInputOf } from './step-input.ts';
import { CHOOSE_COLUMN, missingNumber } from './step-words.ts';
import { suppress } from './suppress/index.ts';
import { template } from './template/index.ts';
import { tidy } from './tidy/index.ts';
import { total } from './total/index.ts';
import { trash } from './trash/index.ts';
import { truncate } from './truncate/index.ts';
import { words } from './words/index.ts';

/** Every step, in the order in which the jobs are offered. */
export const STEP_CATALOG: { [Name in Op]: StepEntry<Name> } = {
  truncate,
  suppress,
  dedupe,
  rename,
  similar,
  filter,
  sort,
  replace,
  pick,
  drop,
  label,
  correct,
  tidy,
  splitColumn,
  joinColumns,
  derive,
  template,
  saveAs,
  merge,
  lookup,
  split,
  total,
  count,
  words,
  compare,
  check,
  move,
  copy,
  trash,
  list,
  run,
};

export const ALL_OPS = Object.keys(STEP_CATALOG) as Op[];

export const entryOf = ({ op }: { op: Op }): StepEntry<Op> => STEP_CATALOG[op] as StepEntry<Op>;

export function newStep<Name extends Op>(op: Name): StepInputOf<Name> {
  return markAdded(structuredClone(STEP_CATALOG[op].blank));
}

/** A plain prompt while a step still has a blank to fill. */
export function whatIsMissing(step: StepInput): string | undefined {
  if ('output' in step && step.output.trim() === '') return 'Type a name for the new file.';
  const own = missingNumber(step) ?? entryOf(step).missing?.(step);
  return own || ('columns' in step && step.columns?.length === 0 ? CHOOSE_COLUMN : undefined);
}

export const describeStep = (step: StepInput): string => entryOf(step).sentence?.(step) ?? entryOf(step).title;
