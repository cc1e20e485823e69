import type { ExamplesRequest, SuggestionsRequest } from '../../../shared/api/advice.ts';
import type { ColumnExamples } from '../../../shared/api/column-examples.ts';
import type { HeadersRequest, SearchQuery, ValuesQuery } from '../../../shared/api/columns.ts';
import type { Source } from '../../../shared/api/common.ts';
import type { GlanceRequest, WaysRequest } from '../../../shared/api/documents.ts';
import type { ApplyRequest } from '../../../shared/api/jobs.ts';
import type { DiffQuery, FilesQuery, Summary, TableQuery } from '../../../shared/api/plans.ts';
import type { GroupsQuery } from '../../../shared/api/similar.ts';
import type { InspectListRequest, InspectRequest } from '../../../shared/api/sources.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import type { ChangeSet } from '../../changes/change.ts';
import { noteDestinations, notedDestinations } from '../../changes/destinations.ts';
import type { UndoOptions } from '../../changes/undo-journal.ts';
import { kernel } from '../../kernel/kernel.ts';
import { changesFor } from '../../plans/changes-for.ts';
import type { Applied } from '../../plans/made-files.ts';
import type { FindOriginal, Plan } from '../../plans/plan.ts';
import { openPlan } from '../../plans/stored/plan-file.ts';
import type { Standing } from '../../plans/views/job-report.ts';
import { listFolder } from '../../sources/folders.ts';
import { folderBytes, removeFolderSync } from '../../work/folders.ts';
import type { MemoryBudget } from '../../work/memory-budget.ts';
import type { Progress } from '../../work/progress.ts';
import { type PlanPlace, planFolder } from '../plan-place.ts';
import type { LaneSetup } from './messages.ts';
import type { Meter } from './meter.ts';
import type { ResultsWanted } from './results.ts';

export interface TaskTools extends Omit<LaneSetup, 'budget'> {
  budget: MemoryBudget;
  progress: Meter;
}

type OfJob<Rest = unknown> = Pick<PlanPlace, 'job'> & Rest;

const YIELD_MS = 50;

// Most threads need only one of these, and each costs a thread memory and time to start.
const plans = (): Promise<typeof import('../../plans/index.ts')> => import('../../plans/index.ts');
/** This one validates its suggestions with zod. */
const advice = (): Promise<typeof import('../../plans/advice/suggest.ts')> => import('../../plans/advice/suggest.ts');
const documents = (): Promise<typeof import('../../plans/advice/documents.ts')> =>
  import('../../plans/advice/documents.ts');
const chores = (): Promise<typeof import('../../plans/chore-files.ts')> => import('../../plans/chore-files.ts');
const changes = (): Promise<typeof import('../../changes/index.ts')> => import('../../changes/index.ts');
const results = (): Promise<typeof import('./results.ts')> => import('./results.ts');

const planOf = ({ job }: OfJob): Plan => openPlan(planFolder(job));

const changeSetOf = (input: OfJob<{ request: ApplyRequest }>): ChangeSet => ({
  ...changesFor(planOf(input), input.request),
  destinations: input.request.mode === 'replace' ? notedDestinations(input.job) : undefined,
});

async function originalsOf({ job, isApplied }: PlanPlace): Promise<FindOriginal> {
  return isApplied ? (await changes()).findOriginals(job) : (location) => location;
}

/** Progress that stands still while any job is being planned. */
function yielding({ progress, planning }: TaskTools): Progress {
  return {
    expect() {},
    describe() {},
    advance(): void {
      progress.advance(0);
      for (let jobs = Atomics.load(planning, 0); jobs > 0; jobs = Atomics.load(planning, 0)) {
        Atomics.wait(planning, 0, jobs, YIELD_MS);
        progress.advance(0);
      }
    },
  };
}

async function plan(
  { job, source, recipe }: OfJob<{ source: Source; recipe: Recipe }>,
  { reach, scratchFolder, progress, budget }: TaskTools,
): Promise<{ summary: Summary; bytesUsed: number }> {
  const { makePlan } = await plans();
  // It may be starting again.
  removeFolderSync(planFolder(job));
  const request = { source, reach, recipe, folder: planFolder(job), scratchFolder };
  const summary = await makePlan(request, { progress, budget, onPartial: () => progress.markPartial() });
  if (summary.files.created > 0 || recipe.steps.some(({ op }) => op === 'move')) {
    noteDestinations(job, changesFor(planOf({ job }), { mode: 'replace', skipBlocked: true }).changes);
  }
  return { summary, bytesUsed: folderBytes(job) };
}

/** Everything that may be slow or may block, by name. Inputs and results are plain data. */
export const TASKS = {
  async load(part: 'plans' | 'changes'): Promise<void> {
    await { plans, changes }[part]();
    if (part === 'plans') kernel();
  },

  plan,
  changeSince: async ({ job, ...asked }: OfJob<{ source: Source; recipe: Recipe }>, tools: TaskTools) =>
    (await plans()).changeSince(planOf({ job }), { ...asked, ...tools, folder: tools.scratchFolder }, tools),
  count: async (place: PlanPlace, tools: TaskTools) =>
    (await plans()).countPlanRows(planFolder(place.job), await originalsOf(place), yielding(tools)),

  files: async (input: OfJob<{ query: FilesQuery }>) => (await plans()).filesPage(planOf(input), input.query),
  diff: async (input: PlanPlace & { query: DiffQuery }) =>
    (await plans()).diffPage(planOf(input), input.query, await originalsOf(input)),
  table: async (input: PlanPlace & { query: TableQuery }) =>
    (await plans()).tablePage(planOf(input), input.query, await originalsOf(input)),
  values: async (input: PlanPlace & { query: ValuesQuery }) =>
    (await plans()).columnValues(planOf(input), input.query, await originalsOf(input)),
  search: async (input: PlanPlace & { query: SearchQuery }) =>
    (await plans()).searchFiles(planOf(input), input.query, await originalsOf(input)),

  result: async (input: PlanPlace & ResultsWanted & { only: string }) =>
    (await results()).gatherResult(planOf(input), input.only, input, await originalsOf(input)),
  results: async (input: PlanPlace & ResultsWanted, { progress }: TaskTools) =>
    (await results()).gatherResults(planOf(input), input, await originalsOf(input), progress),
  removed: async (input: PlanPlace & { target: string }) =>
    (await plans()).writeRemovedRows(planOf(input), input.target, await originalsOf(input)),
  flagged: async (input: PlanPlace & { target: string }) =>
    (await plans()).writeFlaggedRows(planOf(input), input.target, await originalsOf(input)),
  report: async (input: OfJob<{ target: string; standing: Standing }>) =>
    (await plans()).writeReport(planOf(input), input.target, input.standing),
  similar: async (input: OfJob<{ query: GroupsQuery }>) => (await plans()).groupsPage(planOf(input), input.query),
  groups: async (input: OfJob<{ target: string }>) => (await plans()).writeGroups(planOf(input), input.target),

  folder: ({ path }: { path?: string }, { reach }: TaskTools) => listFolder(reach, path),
  inspect: async (request: InspectRequest, tools: TaskTools) => (await plans()).inspectFile(request, tools),
  inspectList: async (request: InspectListRequest, tools: TaskTools) => (await plans()).inspectList(request, tools),
  headers: async (request: HeadersRequest, tools: TaskTools) => (await plans()).findHeaders(request, tools),
  suggest: async (request: SuggestionsRequest, tools: TaskTools) => (await advice()).suggest(request, tools),
  glance: async (request: GlanceRequest, tools: TaskTools) => (await documents()).glance(request, tools),
  fieldWays: async (request: WaysRequest, tools: TaskTools) => (await documents()).fieldWays(request, tools),
  learnColumn: async (request: ColumnExamples, tools: TaskTools) =>
    (await import('../../plans/advice/column-examples.ts')).columnFromExamples(request, tools),
  inferRules: async (request: ExamplesRequest, tools: TaskTools) => (await plans()).rulesFromExamples(request, tools),

  runPrograms: async ({ job }: OfJob, { reach, progress }: TaskTools) =>
    (await plans()).runPrograms(planFolder(job), reach, progress),
  checkApply: async (input: OfJob<{ request: ApplyRequest }>) =>
    (await changes()).checkChanges(changeSetOf(input), input.job),
  apply: async (input: OfJob<{ request: ApplyRequest }>, { progress }: TaskTools) =>
    (await changes()).applyChanges(changeSetOf(input), input.job, progress),
  previewUndo: async (input: OfJob<UndoOptions>) => (await changes()).previewUndo(input.job, input),
  checkUndo: async (input: OfJob<UndoOptions>) => (await changes()).checkUndo(input.job, input),
  undo: async (input: OfJob<UndoOptions>, { progress }: TaskTools) =>
    (await changes()).undoChanges(input.job, progress, input),
  noteResults: async (input: OfJob<{ id: string; applied: Applied }>, { reach }: TaskTools) =>
    (await import('../../plans/made-files.ts')).noteSavedFiles(planOf(input), input, reach.dataFolder),
  choreFiles: async (request: { source: Source; recipe: Recipe }, tools: TaskTools) =>
    (await chores()).choreFiles(request, tools),
  handledFiles: async (input: OfJob<{ inPlace: boolean; only?: string }>) =>
    (await chores()).handledFiles(planOf(input), input),
  recover: async ({ job }: OfJob) => (await changes()).recoverChanges(job),
  review: async ({ job }: OfJob) => ({
    bytesUsed: folderBytes(job),
    unrecovered: (await changes()).needsRecovery(job),
  }),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
