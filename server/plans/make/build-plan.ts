import type { Summary } from '../../../shared/api/plans.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { isOutputStep, isRowStep } from '../../../shared/steps/index.ts';
import type { Input } from '../../steps/input.ts';
import { withoutLongLists } from '../../steps/lists/recipe-lists.ts';
import type { OutputOutcome } from '../../steps/outputs/output-context.ts';
import { newShare } from '../../work/progress-share.ts';
import { Spool } from '../../work/spool.ts';
import type { KnownFile } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';
import { saveLabels } from '../stored/labels.ts';
import { PlanWriter } from '../stored/plan-file.ts';
import { addToSummary, startSummary } from '../summary.ts';
import { withAllSheets } from './all-sheets.ts';
import type { Choice } from './choose-files.ts';
import { planCombined } from './combined.ts';
import { emptiedNotes, refuseIfKeptRowsAreLeftOut } from './lost-rows.ts';
import { planNewFiles } from './new-files.ts';
import { InputPlanner } from './plan-inputs.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs, bytesOfWorkbooks, runSteps, WORKBOOK_WEIGHT } from './run-steps.ts';
import { Shares } from './shares/shares.ts';
import { rewriteWorkbooks } from './whole-workbooks.ts';

/** Writing down what became of a file's rows, or indexing a new file, beside a step's pass over it. */
const RECORDING_WEIGHT = 1 / 8;

/** The files that stay in place of their copies. Like a list, each must be as it was when the job is applied. */
const originalsOf = (inputs: Input[]): KnownFile[] =>
  [...new Set(inputs.flatMap(({ original }) => original ?? []))].map(({ location, stamp }) => ({ location, stamp }));

/**
 * From the chosen files to the saved plan: run the steps, place the files, and write down what became of each. A plan of
 * the first rows runs only some of the steps of `wholeRecipe`.
 */
export async function buildPlan(planning: Planning, choice: Choice, wholeRecipe: Recipe): Promise<Summary> {
  const { recipe, sourceFolder, scratch, kept, progress } = planning;
  const { listFiles, spared, unmatched, passedOver, earlierResults } = choice;
  const shares = new Shares(planning, await withAllSheets(planning, choice.inputs));
  const inputs = shares.own;
  const marks = new Spool(() => scratch.newFile('marks'));
  try {
    const workbookBytes = recipe.steps.some(isRowStep) ? bytesOfWorkbooks(inputs) : 0;
    const workbookProgress = newShare(progress, workbookBytes * WORKBOOK_WEIGHT);
    workbookProgress.expect(workbookBytes);
    const passes = [isRowStep, isOutputStep].filter((isOfKind) => recipe.steps.some(isOfKind)).length;
    const recordedBytes = passes > 0 ? bytesOfInputs(inputs) * passes : 0;
    const recording = newShare(progress, Math.floor(recordedBytes * RECORDING_WEIGHT));
    recording.expect(recordedBytes);
    const {
      steps,
      output,
      combined,
      notes: unfit = [],
    } = await runSteps(planning, inputs, marks, inputs.length + spared.length);

    await rewriteWorkbooks(planning, inputs, workbookProgress);
    const plannedElsewhere = await shares.join(steps);

    progress.describe('Finishing the preview');
    const notes = [...choice.notes, ...unfit, ...planning.lists.notes, ...steps.flatMap((step) => step.notes ?? [])];
    const groups = (steps as Partial<OutputOutcome>[]).find((step) => step.groups)?.groups;
    const summary = startSummary({
      steps,
      unmatched,
      passedOver,
      earlierResults,
      commands: output?.commands,
      groups,
      notes,
    });
    const plan = new PlanWriter(kept.folder);
    const emptied: string[] = [];
    const add = (file: PlannedFile): void => {
      if (file.rowsOut === 0 && file.rowsIn !== 0 && file.rows && !file.problem) emptied.push(file.path);
      plan.add(file);
      addToSummary(summary, file);
    };
    const planner = new InputPlanner(planning, { workbookProgress, recording }, workbookBytes > 0);
    await planner.planAll(inputs, add, summary);
    for (const file of plannedElsewhere) add(file);
    refuseIfKeptRowsAreLeftOut(inputs, recipe.steps);
    // Otherwise the files only feed a new one, and stay as they are.
    if (!recipe.steps.some(isOutputStep) && planning.firstBytes === undefined) notes.push(...emptiedNotes(emptied));
    for (const files of [spared, planner.created]) for (const file of files) add(file);
    const keeping = { ...planning, progress: recording };
    for (const file of await planCombined(keeping, combined, choice, !output)) add(file);
    // A combined file is no file of the source, which a part could take its permissions from.
    const made = output?.files.map((file) =>
      combined.length > 0 ? { ...file, madeFrom: undefined, rows: undefined } : file,
    );
    if (made) await planNewFiles(keeping, made, choice, add);
    workbookProgress.finish();
    recording.finish();
    await plan.save({
      sourceFolder,
      recipe: withoutLongLists(wholeRecipe),
      summary,
      lists: [...listFiles, ...originalsOf(inputs)],
      labels: steps.map((step) => saveLabels(step.labels, kept)),
      groups: steps.map((step) => saveLabels(step.groupLines, kept)),
      partial: planning.firstBytes !== undefined,
    });
    return summary;
  } finally {
    marks.remove();
    await shares.end();
  }
}
