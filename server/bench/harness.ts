import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { withOpenFile } from '../work/file-io.ts';

export const DEFAULT_MEMORY_MB = 512;
export const OVERHEAD_MB = 256;

export interface Bench {
  /** Holds the generated data, which is kept between runs, and every folder that the app works in. */
  folder: string;
  rounds: number;
  /** Multiplies the number of rows or files. Targets are set for 1. */
  scale: number;
  /** For the benchmarks that measure only peak memory, in place of their own small budgets. */
  memoryMb?: number;
}

export interface Figure {
  what: string;
  value: number;
  unit: '×' | '%' | 'ms' | 's' | 'MB' | 'files';
  /** The most that it may be. */
  target?: number;
  detail?: string;
}

export type Benchmark = (bench: Bench) => Promise<Figure[]>;

export interface Run {
  seconds: number;
  peakMb?: number;
  /** What it found, in a form that is equal for two runs that agree. */
  outcome: string;
}

export const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export async function digestOf(location: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of fs.createReadStream(location)) hash.update(chunk);
  return hash.digest('hex');
}

/** For a file that Apply will replace: one with a second name would be copied to the history, and not just linked. */
export function syncedCopy(from: string, to: string): void {
  fs.copyFileSync(from, to);
  withOpenFile(to, 'r+', fs.fsyncSync);
}

/** Does work in a fresh folder of links to generated files, or copies, so that those themselves are never touched. */
export async function inFolderOf<Result>(
  bench: Bench,
  files: Record<string, string>,
  work: (folder: string) => Promise<Result>,
  place: (from: string, to: string) => void = fs.linkSync,
): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(bench.folder, 'work-'));
  try {
    for (const [name, location] of Object.entries(files)) place(location, path.join(folder, name));
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a peer's command line in a POSIX shell. */
export function shell(command: string, folder: string): void {
  const { status, error } = spawnSync('sh', ['-c', command], { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'] });
  if (status !== 0)
    throw new Error(`The peer needs a POSIX shell and its tools, and failed: ${command}`, { cause: error });
}

export interface Race {
  what: string;
  target?: number;
  /** Also reports our peak memory against this budget. */
  memoryMb?: number;
  ours(): Promise<Run>;
  theirs(): Promise<Run>;
}

/** Runs both sides in turn, checks that they agree, and gives the median of our time ÷ theirs. */
export async function race({ rounds }: Bench, { what, target, memoryMb, ours, theirs }: Race): Promise<Figure[]> {
  const pairs: [Run, Run][] = [];
  for (let round = 0; round < rounds; round++) {
    const pair: [Run, Run] = [await ours(), await theirs()];
    if (pair[0].outcome !== pair[1].outcome)
      throw new Error(`${what}: we got ${pair[0].outcome}, the peer ${pair[1].outcome}`);
    pairs.push(pair);
  }
  const [ourSeconds, theirSeconds] = [0, 1].map((side) =>
    median(pairs.map((pair) => pair[side].seconds)).toPrecision(3),
  );
  const [ourPeak, theirPeak] = [0, 1].map((side) => Math.max(...pairs.map((pair) => pair[side].peakMb ?? 0)));
  const value = median(pairs.map(([our, their]) => our.seconds / their.seconds));
  const figures: Figure[] = [{ what, value, unit: '×', target, detail: `${ourSeconds} s ÷ ${theirSeconds} s` }];
  if (memoryMb === undefined) return figures;
  const detail = theirPeak > 0 ? `the peer ${Math.round(theirPeak)} MB` : undefined;
  return [...figures, { what: '  peak memory', value: ourPeak, unit: 'MB', target: memoryMb + OVERHEAD_MB, detail }];
}
