import { setMaxListeners } from 'node:events';
import type { Progress } from '../../work/progress.ts';
import type { Run } from '../outputs/output-context.ts';
import { filledIn } from './command.ts';
import { type Ending, execute } from './execute.ts';
import type { Program } from './programs.ts';

/** The output of this many runs is held in memory, to be given in order. */
const RUNS_HELD = 500;
const CANCEL_CHECK_MS = 50;

interface Running {
  program: Program;
  /** Where the programs start. */
  folder: string;
  progress: Progress;
}

async function executeSome(runs: Run[], { program, folder, progress }: Running): Promise<Ending[]> {
  const { command, timeoutSeconds, atOnce } = program;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(atOnce, signal);
  const advance = (done: number): void => {
    try {
      progress.advance(done);
    } catch (cancellation) {
      stopping.abort(cancellation);
    }
  };
  const endings: Ending[] = [];
  const waiting = runs.entries();
  const work = async (): Promise<void> => {
    for (const [index, { files, locations }] of waiting) {
      if (signal.aborted) return;
      progress.describe(`Running on ${files.join(' and ')}`);
      endings[index] = await execute(filledIn(command, locations), { folder, timeoutSeconds, signal });
      advance(1);
    }
  };
  const watch = setInterval(advance, CANCEL_CHECK_MS, 0);
  advance(0);
  await Promise.all(Array.from({ length: atOnce }, work));
  clearInterval(watch);
  signal.throwIfAborted();
  return endings;
}

/** How each run ended, in order. On Cancel it throws, once every program that it started is gone. */
export async function* executeAll(runs: Run[], running: Running): AsyncGenerator<Ending, undefined> {
  for (let at = 0; at < runs.length; at += RUNS_HELD) yield* await executeSome(runs.slice(at, at + RUNS_HELD), running);
}
