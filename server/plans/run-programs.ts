import fs from 'node:fs';
import type { Summary } from '../../shared/api/plans.ts';
import type { ReportOf } from '../../shared/api/reports.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { pathInSource, type Reach } from '../sources/paths.ts';
import type { Run } from '../steps/outputs/output-context.ts';
import { makeReport } from '../steps/outputs/report.ts';
import type { Ending } from '../steps/run/execute.ts';
import { executeAll } from '../steps/run/execute-all.ts';
import { findProgram } from '../steps/run/programs.ts';
import { sumOf } from '../work/arrays.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { NO_PROGRESS, type Progress } from '../work/progress.ts';
import { Scratch } from '../work/scratch.ts';
import { keepContent } from './make/new-content.ts';
import { inPlan, type Plan } from './plan.ts';
import type { PlannedFile } from './planned-file.ts';
import { openPlan, PlanWriter } from './stored/plan-file.ts';

function runsOf(plan: Plan, { runs }: NonNullable<PlannedFile['program']>): Run[] {
  if (Array.isArray(runs)) return runs;
  const lines = fs.readFileSync(inPlan(plan, runs.name), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

async function withReport(
  plan: Plan,
  { program, ...file }: PlannedFile,
  endings: AsyncGenerator<Ending, undefined>,
  kept: Scratch,
): Promise<PlannedFile> {
  if (!program) return file;
  let [failed, notStarted] = [0, 0];
  const text = await makeReport(kept, ['files', 'exitCode', 'output'], async (add) => {
    for (const { files } of runsOf(plan, program)) {
      const { exitCode, output } = (await endings.next()).value as Ending;
      if (exitCode !== 0) failed++;
      if (exitCode === 'not-started') notStarted++;
      add([files.join('; '), exitCode, output]);
    }
  });
  // The programs have run by now, so their report is finished even after a Cancel.
  const content = await keepContent({ kept, progress: NO_PROGRESS }, { path: file.path, text });
  const runs = program.runs.length;
  return {
    ...file,
    ...content,
    report: { kind: 'run', runs, failed, notStarted },
  };
}

function failureNotes(failed: number, notStarted: number, runs: number): Problem[] {
  const when = runs === 1 ? '' : ` in ${failed.toLocaleString('en')} of ${runs.toLocaleString('en')} runs`;
  const message =
    notStarted === runs
      ? 'The program could not be started. Check its entry in programs.json.'
      : `The program failed${when}. Its report holds what it printed.`;
  return failed > 0 ? [{ code: 'program-failed', message }] : [];
}

/**
 * Runs the commands that the preview listed, and puts their reports into the plan. If the rest of Apply then fails,
 * the next Apply finds the reports there and runs nothing again.
 */
export async function runPrograms(folder: string, reach: Reach, progress: Progress): Promise<Summary> {
  const plan = openPlan(folder);
  const step = plan.recipe.steps.find((each) => each.op === 'run');
  const waiting = [...plan.files.withStatus((status) => status === 'created')].flatMap((file) => file.program ?? []);
  if (!step || waiting.length === 0) return plan.summary;
  const program = findProgram(reach.dataFolder, step.program);
  if (JSON.stringify(program.command) !== JSON.stringify(waiting[0].command)) {
    const message = `The command of “${step.program}” has changed since the preview. Preview the job again.`;
    throw new ProblemError('source-changed', message);
  }
  const runs = waiting.flatMap((each) => runsOf(plan, each));
  for (const { files } of runs) for (const path of files) pathInSource(reach, plan.sourceFolder, path);

  progress.expect(runs.length);
  const endings = executeAll(runs, { program, folder: plan.sourceFolder, progress });
  const kept = new Scratch(folder, 'run-');
  try {
    const writer = new PlanWriter(folder);
    const reports: ReportOf<'run'>[] = [];
    for (const planned of plan.files) {
      const file = await withReport(plan, planned, endings, kept);
      if (file.report?.kind === 'run') reports.push(file.report);
      writer.add(file);
    }
    const failed = sumOf(reports, (report) => report.failed ?? 0);
    const notStarted = sumOf(reports, (report) => report.notStarted ?? 0);
    const summary = {
      ...plan.summary,
      notes: [...plan.summary.notes, ...failureNotes(failed, notStarted, runs.length)],
    };
    await writer.save({ ...plan, summary, programsRan: true });
    return summary;
  } catch (error) {
    throw diskProblem(error, 'Tidybatch’s data folder', 'write');
  }
}
