import path from 'node:path';
import type { Summary } from '../../../shared/api/plans.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { Survey } from '../../tables/survey.ts';
import { countRows } from '../../tables/table.ts';
import type { Progress } from '../../work/progress.ts';
import { type FindOriginal, inPlan, type Plan, type PlannedFile } from '../plan.ts';
import { openPlan, savePlan } from '../plan-file.ts';
import { summarize } from '../summary.ts';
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
  index: string,
  find: FindOriginal,
  progress: Progress,
): Promise<PlannedFile> {
  const survey = new Survey(file.path, () => inPlan(plan, index));
  const { text } = new RecordedFile(plan, file, find);
  const layout = { ...text.layout };
  await surveyWhole({ ...text, layout, bytes: file.stamp?.size ?? 0 }, survey, progress);
  const rows = { ...file.rows, layout, rows: survey.rows, index: survey.index && path.basename(survey.index) };
  return { ...file, rowsIn: survey.rows, rows };
}

/** Counts and indexes the rows that truncate did not need to read. */
export async function countPlanRows(folder: string, find: FindOriginal, progress: Progress): Promise<Summary> {
  const plan = openPlan(folder);
  const files: PlannedFile[] = [];
  for (const [number, file] of plan.files.entries()) {
    const isUncounted = file.rowsIn === null && wasRead(file);
    files.push(isUncounted ? await counted(plan, file, `counted-${number}-index`, find, progress) : file);
  }
  const summary = summarize(files, plan.summary);
  await savePlan({ ...plan, files, summary });
  return summary;
}
