import { ProblemError } from '../../../shared/problems.ts';
import type { Step } from '../../../shared/recipe/recipe.ts';
import { isOutputStep, isRowStep } from '../../../shared/recipe/step-kinds.ts';
import { NamesOnDisk } from '../../names/names-on-disk.ts';
import type { Input } from '../../steps/input.ts';
import { readsRows, restsOnEveryFile, runOutputStep } from '../../steps/outputs/index.ts';
import type { OutputOutcome } from '../../steps/outputs/output-context.ts';
import { needsEveryFile, runRowStep } from '../../steps/rows/index.ts';
import type { StepContext, StepOutcome } from '../../steps/step-context.ts';
import { readsAsWorkbook } from '../../tables/open-table.ts';
import { sumOf } from '../../work/arrays.ts';
import { newShare } from '../../work/progress-share.ts';
import type { Spool } from '../../work/spool.ts';
import { inSource } from '../plan.ts';
import { openRows } from './open-rows.ts';
import type { Planning } from './planning.ts';

/** A byte of a workbook is about this many bytes of text to unpack and parse. */
export const WORKBOOK_WEIGHT = 10;

export interface Outcomes {
  /** One for each step. */
  steps: StepOutcome[];
  output?: OutputOutcome;
}

const opensRows = (step: Step): boolean => isRowStep(step) || (isOutputStep(step) && readsRows(step));
export const bytesOfInputs = (inputs: Input[]): number => sumOf(inputs, (input) => input.stamp.size);
export const bytesOfWorkbooks = (inputs: Input[]): number =>
  sumOf(inputs, ({ path, read, stamp }) => (readsAsWorkbook(path, read) ? stamp.size : 0));

function failIfBlocked(inputs: Input[]): void {
  const blocked = inputs.find((input) => input.problem && !input.isSkipped);
  if (blocked?.problem) throw ProblemError.from(blocked.problem);
}

/** Runs the row steps, one at a time over all the files, and then the step that makes new files. */
export async function runSteps(planning: Planning, inputs: Input[], marks: Spool): Promise<Outcomes> {
  const { recipe, progress, jobProgress, budget, lists, scratch, hashMask, reach, kept } = planning;
  const working = recipe.steps.filter((step) => isRowStep(step) || isOutputStep(step));
  const outcomes: Outcomes = { steps: recipe.steps.map(() => ({})) };
  const bytes = working.length > 0 ? bytesOfInputs(inputs) : 0;
  const listBytes = (step: Step): number => (step.op === 'suppress' && lists.fileOf(step.list)?.stamp.size) || 0;
  const shares = working.map((step) => newShare(progress, bytes + listBytes(step)));

  const readsAnyRows = working.some(opensRows) || planning.firstBytes !== undefined;
  const workbookBytes = readsAnyRows ? bytesOfWorkbooks(inputs) : 0;
  if (readsAnyRows) {
    const share = newShare(progress, workbookBytes * WORKBOOK_WEIGHT);
    share.expect(workbookBytes);
    await openRows(planning, inputs, marks, share);
    share.finish();
  }

  for (const [index, step] of working.entries()) {
    const share = shares[index];
    const keepsOrigins = index < working.length - 1 || workbookBytes > 0;
    const isPartial = planning.firstBytes !== undefined;
    const context: StepContext = {
      index,
      progress: share,
      jobProgress,
      budget,
      lists,
      scratch,
      hashMask,
      keepsOrigins,
      isPartial,
    };
    if (isRowStep(step)) {
      if (needsEveryFile(step)) failIfBlocked(inputs);
      const files = inputs.flatMap(({ rows, problem }) => (rows && !problem ? [rows] : []));
      outcomes.steps[index] = await runRowStep(step, files, context);
      for (const input of inputs) input.problem ??= input.rows?.problem;
    } else {
      if (restsOnEveryFile(step)) failIfBlocked(inputs);
      const onDisk = new NamesOnDisk();
      const isTaken = (path: string): boolean => onDisk.at(inSource(planning, path)) !== undefined;
      outcomes.output = await runOutputStep(step, inputs, {
        ...context,
        reach,
        group: recipe.group,
        kept,
        isTaken,
      });
      outcomes.steps[index] = outcomes.output;
    }
    share.finish();
  }
  return outcomes;
}
