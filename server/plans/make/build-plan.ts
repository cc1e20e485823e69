import { isRowStep } from '../../../shared/recipe/step-kinds.ts';
import { ProgressShare } from '../../work/progress-share.ts';
import { Spool } from '../../work/spool.ts';
import type { Plan } from '../plan.ts';
import { summarize } from '../summary.ts';
import type { Choice } from './choose-files.ts';
import { planNewFiles } from './new-files.ts';
import { InputPlanner } from './plan-inputs.ts';
import type { Planning } from './planning.ts';
import { bytesOfInputs, runSteps, WORKBOOK_WEIGHT, workbooksAmong } from './run-steps.ts';

/** From the chosen files to the plan: run the steps, place the files, and write down what became of each. */
export async function buildPlan(planning: Planning, choice: Choice): Promise<Plan> {
  const { recipe, sourceFolder, scratch, kept, progress } = planning;
  const { inputs, listFiles, spared, unmatched } = choice;
  const workbookBytes = recipe.steps.some(isRowStep) ? bytesOfInputs(workbooksAmong(inputs)) : 0;
  const workbookProgress = new ProgressShare(progress, workbookBytes * WORKBOOK_WEIGHT);
  progress.expect(workbookBytes * WORKBOOK_WEIGHT);
  workbookProgress.expect(workbookBytes);

  const marks = new Spool(() => scratch.newFile('marks'));
  try {
    const { steps, output } = await runSteps(planning, inputs, marks);
    progress.describe('Finishing the preview');
    const planner = new InputPlanner(planning, workbookProgress);
    const selected = await planner.planAll(inputs);
    const sources = new Set(output && [...inputs, ...listFiles].map(({ location }) => location));
    const files = [
      ...selected,
      ...spared,
      ...planner.created,
      ...(await planNewFiles(planning, output?.files ?? [], sources)),
    ];
    workbookProgress.finish();
    const notes = [...choice.notes, ...(output?.notes ?? [])];
    return {
      folder: kept.folder,
      sourceFolder,
      recipe,
      summary: summarize(files, { steps, unmatched, commands: output?.commands, groups: output?.groups, notes }),
      files,
      lists: listFiles,
      labels: steps.map((step) => step.labels ?? null),
      partial: planning.firstBytes !== undefined,
    };
  } finally {
    marks.remove();
  }
}
