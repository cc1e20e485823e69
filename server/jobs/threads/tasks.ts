import type { ExamplesRequest, SuggestionsRequest } from '../../../shared/api/advice.ts';
import type { Source } from '../../../shared/api/common.ts';
import type { ApplyRequest } from '../../../shared/api/jobs.ts';
import type { DiffQuery, FilesQuery, Summary, TableQuery } from '../../../shared/api/plans.ts';
import type { InspectListRequest, InspectRequest } from '../../../shared/api/sources.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import * as changes from '../../changes/index.ts';
import * as plans from '../../plans/index.ts';
import type { Plan } from '../../plans/plan.ts';
import { folderBytes } from '../../work/folders.ts';
import type { MemoryBudget } from '../../work/memory-budget.ts';
import type { Progress } from '../../work/progress.ts';
import { planFolder } from '../plan-folder.ts';
import type { LaneSetup } from './messages.ts';
import type { Meter } from './meter.ts';
import { gatherResults, type ResultsInput } from './results.ts';

export interface TaskTools extends Omit<LaneSetup, 'budget'> {
  budget: MemoryBudget;
  progress: Meter;
}

/** `job` is the job's folder. */
type OfJob<Rest = unknown> = { job: string } & Rest;

const YIELD_MS = 50;

const planOf = (job: string): Plan => plans.openPlan(planFolder(job));

/** Progress that stands still while any job is being planned. */
function yielding({ progress, planning }: TaskTools): Progress {
  return {
    expect() {},
    describe() {},
    advance(): void {
      do progress.advance(0);
      while (Atomics.load(planning, 0) > 0 && Atomics.wait(planning, 0, Atomics.load(planning, 0), YIELD_MS));
    },
  };
}

async function plan(
  input: OfJob<{ source: Source; recipe: Recipe }>,
  tools: TaskTools,
): Promise<{ summary: Summary; bytesUsed: number }> {
  const { job, source, recipe } = input;
  const { reach, scratchFolder, progress, budget } = tools;
  const folder = planFolder(job);
  const onPartial = (): void => progress.markPartial();
  const summary = await plans.makePlan(
    { source, reach, recipe, folder, scratchFolder },
    { progress, budget, onPartial },
  );
  return { summary, bytesUsed: folderBytes(job) };
}

/** Everything that may be slow or may block, by name. Inputs and results are plain data. */
export const TASKS = {
  plan,
  count: ({ job }: OfJob, tools: TaskTools) =>
    plans.countPlanRows(planFolder(job), changes.findOriginals(job), yielding(tools)),
  review: ({ job }: OfJob) => ({ bytesUsed: folderBytes(job), unrecovered: changes.needsRecovery(job) }),

  files: ({ job, query }: OfJob<{ query: FilesQuery }>) => plans.filesPage(planOf(job), query),
  diff: ({ job, query }: OfJob<{ query: DiffQuery }>) => plans.diffPage(planOf(job), query, changes.findOriginals(job)),
  table: ({ job, query }: OfJob<{ query: TableQuery }>) =>
    plans.tablePage(planOf(job), query, changes.findOriginals(job)),

  results: (input: ResultsInput, { progress }: TaskTools) => gatherResults(input, progress),
  removed: ({ job, target }: OfJob<{ target: string }>) =>
    plans.writeRemovedRows(planOf(job), target, changes.findOriginals(job)),
  report: ({ job, target }: OfJob<{ target: string }>) => plans.writeReport(planOf(job), target),

  inspect: (request: InspectRequest, tools: TaskTools) => plans.inspectFile(request, tools),
  inspectList: (request: InspectListRequest, tools: TaskTools) => plans.inspectList(request, tools),
  suggest: (request: SuggestionsRequest, tools: TaskTools) => plans.suggest(request, tools),
  inferRules: (request: ExamplesRequest, tools: TaskTools) => plans.rulesFromExamples(request, tools),

  checkApply: ({ job, request }: OfJob<{ request: ApplyRequest }>) =>
    changes.checkChanges(plans.changesFor(planOf(job), request), job),
  runPrograms: ({ job }: OfJob, { reach, progress }: TaskTools) => plans.runPrograms(planFolder(job), reach, progress),
  apply: ({ job, request }: OfJob<{ request: ApplyRequest }>, { progress }: TaskTools) =>
    changes.applyChanges(plans.changesFor(planOf(job), request), job, progress),
  checkUndo: ({ job }: OfJob) => changes.checkUndo(job),
  undo: ({ job }: OfJob, { progress }: TaskTools) => changes.undoChanges(job, progress),
  recover: ({ job }: OfJob) => changes.recoverChanges(job),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
