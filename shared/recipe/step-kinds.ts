import type { FileStep } from './file-steps.ts';
import type { OutputStep } from './output-steps.ts';
import type { Op, Step } from './recipe.ts';
import type { RowStep } from './row-steps.ts';

// Apart from the schemas, so that the page and the workers can use it without loading zod.

export type StepKind = 'row' | 'output' | 'file';

export const STEP_KINDS: Record<Op, StepKind> = {
  truncate: 'row',
  suppress: 'row',
  dedupe: 'row',
  filter: 'row',
  sort: 'row',
  replace: 'row',
  merge: 'output',
  split: 'output',
  count: 'output',
  words: 'output',
  compare: 'output',
  check: 'output',
  list: 'output',
  run: 'output',
  rename: 'file',
  move: 'file',
  copy: 'file',
  trash: 'file',
};

export const GROUP_OPS: readonly Op[] = ['merge', 'compare', 'run', 'list'];

export const isRowStep = (step: Step): step is RowStep => STEP_KINDS[step.op] === 'row';
export const isOutputStep = (step: Step): step is OutputStep => STEP_KINDS[step.op] === 'output';
export const isFileStep = (step: Step): step is FileStep => STEP_KINDS[step.op] === 'file';

/** Why one step cannot come directly after another, or undefined where it can. */
export function whyNotAfter(previous: Op, next: Op): string | undefined {
  if (STEP_KINDS[previous] === 'row') return undefined;
  if (STEP_KINDS[previous] === 'output' || previous === 'trash') return `no step can follow “${previous}”`;
  if (STEP_KINDS[next] !== 'file') return `“${next}” cannot follow “${previous}”`;
  return undefined;
}
