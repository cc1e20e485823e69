import { ProblemError } from '../../../shared/problems.ts';
import type { OutputStep } from '../../../shared/recipe/output-steps.ts';
import { nameKey } from '../../names/checks.ts';
import type { Input } from '../input.ts';
import { list } from './list.ts';
import type { OutputContext, OutputOutcome } from './output-context.ts';

/** The step needs its inputs opened as rows, even when no row step comes before it. */
export const readsRows = (step: OutputStep): boolean =>
  ['merge', 'split', 'check'].includes(step.op) || (step.op === 'compare' && step.by === 'rows');

/** Its result depends on every file, so one bad file ends the job. */
export const restsOnEveryFile = (step: OutputStep): boolean => !['split', 'check'].includes(step.op);

/** Tells the paths that the step writes, or may have written before, and that are therefore never its inputs. */
export function outputTest(step: OutputStep): (path: string) => boolean {
  return (path) => 'output' in step && nameKey(path) === nameKey(step.output);
}

export function runOutputStep(step: OutputStep, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  if (step.op === 'list') return list(step, inputs, context);
  throw new ProblemError('invalid-recipe', `The step “${step.op}” is not available.`);
}
