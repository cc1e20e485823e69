import type { ApplyRequest, Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import type { Jobs } from '../jobs/index.ts';
import { JobCommand, type JobOptions } from './job-command.ts';
import { DEFAULT_DATA_DIR } from './options.ts';
import { fileLines, summaryLines } from './plan-lines.ts';
import { print, printable } from './printable.ts';
import { readRecipeFile } from './recipe-file.ts';

export interface RunOptions extends JobOptions {
  apply?: boolean;
  out?: string;
  skipBlocked?: boolean;
}

function requestOf({ apply, out, skipBlocked = false }: RunOptions): ApplyRequest | undefined {
  if (out) return { mode: 'copy', folder: out, skipBlocked };
  return apply ? { mode: 'replace', skipBlocked } : undefined;
}

function blockedProblem(count: number, ending: string): ProblemError {
  return new ProblemError('blocked', `${count === 1 ? '1 file is' : `${count} files are`} blocked${ending}`);
}

async function showPlan(command: JobCommand, jobs: Jobs, { id, summary }: Job, isJson: boolean): Promise<void> {
  const files: FileItem[] = [];
  for (let offset = 0, total = 1; offset < total; offset += LIMITS.pageItems) {
    const query = { offset, limit: LIMITS.pageItems, show: 'all', order: 'plan' } as const;
    const page = await command.unlessStopped(jobs.reads.files(id, query));
    total = page.total;
    files.push(...page.items);
  }
  command.files = files;
  const lines = isJson ? [] : files.flatMap(fileLines);
  await command.unlessStopped(print(lines.map((line) => `${printable(line)}\n`).join('')));
  for (const line of summary ? summaryLines(summary) : []) command.say(line);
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
  await showPlan(command, jobs, command.job, options.json === true);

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
  await command.carryOut(async () => {
    const recipe = readRecipeFile(recipeFile);
    await runJob(command, await command.jobs(), folder, recipe, options);
  });
}
