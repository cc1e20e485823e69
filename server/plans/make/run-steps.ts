import type { Problem } from '../../../shared/problems.ts';
import { factsOf, isFileStep, isOutputStep, isRowStep, type Step } from '../../../shared/steps/index.ts';
import { KeptRows } from '../../engine/kept-rows.ts';
import { runStages, type Waiting } from '../../engine/run-stages.ts';
import type { StepOutcome } from '../../engine/stage.ts';
import { failIfBlocked } from '../../engine/working-file.ts';
import { NamesOnDisk } from '../../names/names-on-disk.ts';
import { stageOf } from '../../steps/index.ts';
import type { Input } from '../../steps/input.ts';
import { runOutputStep } from '../../steps/outputs/index.ts';
import type { OutputOutcome } from '../../steps/outputs/output-context.ts';
import type { StepContext } from '../../steps/step-context.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { sumOf } from '../../work/arrays.ts';
import { newShare } from '../../work/progress-share.ts';
import type { Spool } from '../../work/spool.ts';
import { inSource } from '../plan.ts';
import { type Combined, openCombined } from './combined.ts';
import { blockIfValuesAreNeeded } from './needed-values.ts';
import { openRows } from './open-rows.ts';
import type { Planning } from './planning.ts';

/** A byte of a workbook is about this many bytes of text to unpack and parse. */
export const WORKBOOK_WEIGHT = 10;

export interface Outcomes {
  /** One for each step. */
  steps: StepOutcome[];
  /** Of the last step that makes new files, unless row steps follow it. */
  output?: OutputOutcome;
  /** The files that a merge made for the steps after it. */
  combined: Combined[];
  notes?: Problem[];
}

export const opensRows = (step: Step): boolean => isRowStep(step) || factsOf(step).readsRows?.(step) === true;
export const bytesOfInputs = (inputs: Input[]): number => sumOf(inputs, (input) => input.stamp.size);
export const bytesOfWorkbooks = (inputs: Input[]): number =>
  sumOf(inputs, (input) => (!input.sheetOf && readsAsWorkbook(input) ? input.stamp.size : 0));

/** `firstCombined` is the place in the plan of the first file that a merge makes. */
export async function runSteps(
  planning: Planning,
  inputs: Input[],
  marks: Spool,
  firstCombined = 0,
): Promise<Outcomes> {
  const { recipe, progress, jobProgress, budget, lists, scratch, hashMask, reach, kept } = planning;
  const working = recipe.steps.filter((step) => !isFileStep(step));
  const outcomes: Outcomes = { steps: recipe.steps.map(() => ({})), combined: [] };
  const bytes = working.length > 0 ? bytesOfInputs(inputs) : 0;
  const listBytes = (step: Step): number =>
    sumOf(factsOf(step).lists?.(step) ?? [], (list) => lists.fileOf(list)?.stamp.size ?? 0);
  const shares = working.map((step) => newShare(progress, bytes + listBytes(step)));

  const isPartial = planning.firstBytes !== undefined;
  const readsAnyRows = working.some(opensRows) || isPartial;
  const workbookBytes = readsAnyRows ? bytesOfWorkbooks(inputs) : 0;
  if (readsAnyRows) {
    const share = newShare(progress, workbookBytes * WORKBOOK_WEIGHT);
    share.expect(workbookBytes);
    await openRows(planning, inputs, marks, share);
    share.finish();
  }

  let files = inputs;
  const keptRows = new KeptRows(recipe.keep);
  const waiting: Waiting[] = [];
  async function runWaiting(): Promise<void> {
    const sound = files.flatMap(({ rows, problem }) => (rows && !problem ? [rows] : []));
    if (waiting.length > 0)
      await keptRows.find(
        sound,
        waiting.map(({ step }) => step.op),
        waiting[0].progress,
      );
    await runStages(waiting.splice(0), sound);
    for (const input of files) input.problem ??= input.rows?.problem;
  }
  for (const [index, step] of working.entries()) {
    const isLast = index === working.length - 1;
    const context: StepContext = { progress: shares[index], jobProgress, budget, lists, scratch, hashMask, isPartial };
    const checkFiles = (): unknown => factsOf(step).needsEveryFile?.(step) && failIfBlocked(files);
    const onDone = (outcome: StepOutcome): void => {
      const [list] = factsOf(step).lists?.(step) ?? [];
      const sheets = list && lists.sheetsOf(list);
      outcomes.steps[index] = sheets && outcome.list ? { ...outcome, list: { ...outcome.list, sheets } } : outcome;
      shares[index].finish();
    };
    if (isRowStep(step)) {
      checkFiles();
      const keepsOrigins = !isLast || workbookBytes > 0;
      waiting.push({
        ...context,
        step,
        index,
        keepsOrigins,
        spareIn: keptRows.sparing(step.op, index),
        stage: () => stageOf(step, context),
        onDone,
      });
    } else if (isOutputStep(step)) {
      await runWaiting();
      if (files === inputs && !isPartial) await blockIfValuesAreNeeded(planning, inputs, index + 1);
      checkFiles();
      const onDisk = new NamesOnDisk();
      const isTaken = (path: string): boolean => onDisk.at(inSource(planning, path)) !== undefined;
      const group = files === inputs ? recipe.group : undefined;
      const tables = files.filter(({ sheets }) => !sheets);
      const output = await runOutputStep(step, tables, {
        ...context,
        reach,
        group,
        kept,
        isTaken,
        feedsSteps: !isLast,
      });
      onDone(output);
      if (isLast) outcomes.output = output;
      else files = outcomes.combined = openCombined(planning, output.files, firstCombined, marks);
    }
  }
  await runWaiting();
  if (!isPartial && !planning.leavesWorkbooks && !working.some(isOutputStep))
    await blockIfValuesAreNeeded(planning, inputs, working.length);
  // The combined file is the whole job, so there is nothing to go on with.
  failIfBlocked(outcomes.combined);
  return { ...outcomes, notes: keptRows.notes() };
}
