import type { ApplyRequest, Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import { type Jobs, problemOf } from '../jobs/index.ts';
import { EXIT } from './exit-codes.ts';
import { JobCommand, type JobOptions } from './job-command.ts';
import { DEFAULT_DATA_DIR } from './options.ts';
import { planLines } from './plan-lines.ts';
import { readRecipeFile } from './recipe-file.ts';

export interface RunOptions extends JobOptions {
  apply?: boolean;
  out?: string;
  skipBlocked?: boolean;
}

async function allFiles(jobs: Jobs, id: string): Promise<FileItem[]> {
  const files: FileItem[] = [];
  for (;;) {
    const query = { offset: files.length, limit: LIMITS.pageItems, show: 'all', order: 'plan' } as const;
    const { total, items } = await jobs.reads.files(id, query);
    files.push(...items);
    if (files.length >= total) return files;
  }
}

function requestOf({ apply, out, skipBlocked = false }: RunOptions): ApplyRequest | undefined {
  if (out) return { mode: 'copy', folder: out, skipBlocked };
  return apply ? { mode: 'replace', skipBlocked } : undefined;
}

function blockedProblem(count: number, ending: string): ProblemError {
  return new ProblemError('blocked', `${count === 1 ? '1 file is' : `${count} files are`} blocked${ending}`);
}

async function showPlan(command: JobCommand, jobs: Jobs, { id, summary }: Job): Promise<void> {
  command.files = await command.unlessStopped(allFiles(jobs, id));
  for (const line of summary ? planLines(summary, command.files) : []) command.say(line);
}

async function runJob(
  command: JobCommand,
  jobs: Jobs,
  folder: string,
  recipe: Recipe,
  options: RunOptions,
): Promise<void> {
  const request = requestOf(options);
  const id = await jobs.start({ source: { folder }, recipe });
  command.say(`Job ${id}`);
  command.job = await command.follow(jobs, id, 'ready');
  // Counting what truncate cuts off means reading it, which is worth the wait only where the figures are the point.
  if (!request || options.json) command.job = await command.unlessStopped(jobs.counted(id));
  await showPlan(command, jobs, command.job);

  const blocked = command.job.summary?.files.blocked ?? 0;
  if (blocked > 0 && !request?.skipBlocked) {
    throw blockedProblem(blocked, '. Nothing was changed. Mend the cause, or apply the rest with --skip-blocked.');
  }
  if (!request) {
    command.say('This was a preview. Add --apply to change the files, or --out DIR to save copies.');
    return;
  }

  command.throwIfStopped();
  await jobs.apply(id, request);
  const { summary } = await command.follow(jobs, id, 'applied');
  const failure = summary?.notes.find(({ code }) => code === 'program-failed');
  if (failure) command.say(failure.message);
  const dataDir = options.dataDir === DEFAULT_DATA_DIR ? '' : ', with the same --data-dir';
  command.say(
    `${options.out ? `Saved in ${options.out}` : 'Applied'}. To take it back${dataDir}: tidybatch undo ${id}`,
  );
  if (blocked > 0) throw blockedProblem(blocked, ' and left out. The rest was applied.');
}

export async function run(recipeFile: string, folder: string, options: RunOptions): Promise<void> {
  const command = new JobCommand(options);
  let recipe: Recipe;
  try {
    recipe = readRecipeFile(recipeFile);
  } catch (error) {
    command.end(EXIT.wrongUsage, problemOf(error));
    return;
  }
  await command.carryOut((jobs) => runJob(command, jobs, folder, recipe, options));
}
