import type { z } from 'zod';
import { check } from './check.ts';
import { compare } from './compare.ts';
import { copy } from './copy.ts';
import { correct } from './correct.ts';
import { count } from './count.ts';
import { dedupe } from './dedupe.ts';
import type { StepFacts, StepKind } from './definition.ts';
import { derive } from './derive.ts';
import { drop } from './drop.ts';
import { filter } from './filter.ts';
import { joinColumns } from './join-columns.ts';
import { label } from './label.ts';
import { list } from './list.ts';
import { lookup } from './lookup.ts';
import { merge } from './merge.ts';
import { move } from './move.ts';
import { pick } from './pick.ts';
import { rename } from './rename.ts';
import { replace } from './replace.ts';
import { run } from './run.ts';
import { saveAs } from './save-as.ts';
import { similar } from './similar.ts';
import { sort } from './sort.ts';
import { split } from './split.ts';
import { splitColumn } from './split-column.ts';
import { suppress } from './suppress.ts';
import { template } from './template.ts';
import { tidy } from './tidy.ts';
import { total } from './total.ts';
import { trash } from './trash.ts';
import { truncate } from './truncate.ts';
import { words } from './words.ts';

/** In the order of the recipe reference. */
export const STEPS = {
  truncate,
  suppress,
  dedupe,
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
  lookup,
  template,
  saveAs,
  merge,
  split,
  total,
  count,
  words,
  compare,
  check,
  list,
  run,
  rename,
  move,
  copy,
  trash,
};

export type Op = keyof typeof STEPS;
export type StepOf<Name extends Op> = z.infer<(typeof STEPS)[Name]['schema']>;
export type Step = StepOf<Op>;
export type StepInput = z.input<(typeof STEPS)[Op]['schema']>;

type OpOfKind<Kind> = { [Name in Op]: (typeof STEPS)[Name]['kind'] extends Kind ? Name : never }[Op];
export type RowStep = StepOf<OpOfKind<'row'>>;
export type OutputStep = StepOf<OpOfKind<'output'>>;
export type FileStep = StepOf<OpOfKind<'file'>>;

export const factsOf = ({ op }: { op: Op }): StepFacts<Step> & { kind: StepKind } => STEPS[op];

export const isRowStep = (step: Step): step is RowStep => factsOf(step).kind === 'row';
export const isOutputStep = (step: Step): step is OutputStep => factsOf(step).kind === 'output';
export const isFileStep = (step: Step): step is FileStep => factsOf(step).kind === 'file';

export const STEP_KINDS = Object.fromEntries(Object.entries(STEPS).map(([op, { kind }]) => [op, kind])) as Record<
  Op,
  StepKind
>;
export const GROUP_OPS: readonly Op[] = (Object.keys(STEPS) as Op[]).filter((op) => STEPS[op].takesGroups);

/** Why a step cannot come after these, or undefined where it can. */
export function whyNotAfter(earlier: readonly Op[], next: Op): string | undefined {
  const last = earlier.findLast((op) => STEPS[op].kind !== 'row');
  if (!last) return undefined;
  const { kind, feedsSteps, isFinal } = STEPS[last];
  if (isFinal || (kind === 'output' && !feedsSteps)) return `no step can follow “${last}”`;
  const canFollow = feedsSteps ? STEPS[next].kind === 'row' || STEPS[next].takesFedRows : STEPS[next].kind === 'file';
  return canFollow ? undefined : `“${next}” cannot follow “${last}”`;
}
