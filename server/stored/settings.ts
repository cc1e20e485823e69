import path from 'node:path';
import { type Settings, settingsSchema } from '../../shared/api/stored.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { orProblem, readStored, writeStored } from './stored-file.ts';

const DEFAULTS: Settings = { keepDays: 30 };

const settingsFile = (dataFolder: string): string => path.join(dataFolder, 'settings.json');

/** The defaults stand in for a file that cannot be read, and `problem` says so. */
export function readSettings(dataFolder: string): { settings: Settings; problem?: Problem } {
  const stored = orProblem(() => readStored(settingsFile(dataFolder), settingsSchema));
  if (stored instanceof ProblemError) return { settings: DEFAULTS, problem: stored.problem };
  return { settings: stored ?? DEFAULTS };
}

export async function saveSettings(dataFolder: string, settings: Settings): Promise<void> {
  const { problem } = readSettings(dataFolder);
  if (problem) throw ProblemError.from(problem);
  await writeStored(settingsFile(dataFolder), settings, { durable: true });
}
