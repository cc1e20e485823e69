import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { ANYWHERE, type Jobs, openJobs, parseRecipe } from '../jobs/index.ts';
import { snapshot } from './files.ts';
import { tempFolder } from './folders.ts';

export const FAILING_WORKER = new URL('failing-worker.mjs', import.meta.url);
export const TABLE = 'id,v\n1,a\n2,b\n3,c\n';
export const FILES = { 'a.csv': TABLE, 'b.csv': TABLE, 'c.csv': TABLE };
export const REPLACE = { mode: 'replace', skipBlocked: false } as const;
export const PREFIX: StepInput = { op: 'rename', rules: [{ rule: 'add', text: 'new ', at: 'start' }] };
export const keep = (rows: number): StepInput => ({ op: 'truncate', rows });

/** The job service, on workers that obey `plantFault`. It closes when the running test ends. */
export async function open(dataFolder: string = tempFolder()): Promise<Jobs> {
  const jobs = await openJobs({ dataFolder, roots: [ANYWHERE], memoryMb: 64, workerFile: FAILING_WORKER });
  onTestFinished(() => jobs.close());
  return jobs;
}

export const start = (jobs: Jobs, folder: string, step: StepInput, supersedes?: string): Promise<string> =>
  jobs.start({ source: { folder }, recipe: parseRecipe({ version: 1, steps: [step] }), supersedes });

export const preview = async (jobs: Jobs, folder: string, step: StepInput): Promise<string> =>
  (await jobs.settled(await start(jobs, folder, step))).id;

/** The scratch files that faulty workers have left. */
export const spills = ({ store }: Jobs): string[] =>
  Object.keys(snapshot(store.dataFolder)).filter((name) => name.endsWith('spill'));

/** Makes the next task of this name go wrong. One that hangs tells when it has got there, and goes on when released. */
export function plantFault(
  { store: { dataFolder } }: Jobs,
  task: string,
  fault: 'die' | 'hang' | 'dieMidway' | 'hangMidway' | 'hangOncePartial',
): { reached(): Promise<unknown>; release(): void } {
  const hanging = path.join(dataFolder, 'hanging');
  const release = (): void => fs.rmSync(hanging, { force: true });
  fs.writeFileSync(path.join(dataFolder, 'fault.json'), JSON.stringify({ task, fault }));
  onTestFinished(release);
  return { release, reached: () => vi.waitUntil(() => fs.existsSync(hanging), { timeout: 30_000 }) };
}
