import { randomUUID } from 'node:crypto';
import type { Summary } from '../../../shared/api/plans.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { Survey } from '../../tables/survey.ts';
import { countRows } from '../../tables/table.ts';
import type { Progress } from '../../work/progress.ts';
import { Scratch } from '../../work/scratch.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import { openPlan, PlanWriter } from '../stored/plan-file.ts';
import { addToSummary, startSummary } from '../summary.ts';
import { type ReadFile, RecordedFile, wasRead } from './recorded-file.ts';

/** Lets a survey see a whole file. What follows a quote that never closes is one row. */
export async function surveyWhole(
  file: TextFile & { bytes: number },
  survey: Survey,
  progress: Progress,
): Promise<void> {
  try {
    await countRows({ ...file, survey, tolerant: true }, progress);
  } catch (error) {
    if (!(error instanceof ProblemError && ['unclosed-quote', 'too-large'].includes(error.problem.code))) throw error;
    survey.rows++;
    survey.finish();
  }
}

async function counted(
  plan: Plan,
  file: ReadFile,
  kept: Scratch,
  find: FindOriginal,
  progress: Progress,
): Promise<PlannedFile> {
  const survey = new Survey(file.path, kept);
  const { text } = new RecordedFile(plan, file, find);
  const layout = { ...text.layout };
  await surveyWhole({ ...text, layout, bytes: file.stamp?.size ?? 0 }, survey, progress);
  const rows = { ...file.rows, layout, rows: survey.rows, index: undefined, ...survey.save() };
  return { ...file, rowsIn: survey.rows, rows };
}

/** Counts and indexes the rows that truncate did not need to read. */
export async function countPlanRows(folder: string, find: FindOriginal, progress: Progress): Promise<Summary> {
  const plan = openPlan(folder);
  // A count that was cut short may have left files.
  const kept = new Scratch(folder, `${randomUUID()}-`);
  const writer = new PlanWriter(folder);
  const summary = startSummary(plan.summary);
  for (const known of plan.files) {
    const isUncounted = known.rowsIn === null && wasRead(known);
    const file = isUncounted ? await counted(plan, known, kept, find, progress) : known;
    writer.add(file);
    addToSummary(summary, file);
  }
  await writer.save({ ...plan, summary });
  return summary;
}
