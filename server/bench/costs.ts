import { hash } from 'node:crypto';
import fs from 'node:fs';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { folderBytes } from '../work/folders.ts';
import { BenchApp } from './app.ts';
import { address, addresses, customers, generated } from './data.ts';
import { type Bench, type Benchmark, type Figure, inFolderOf, OVERHEAD_MB, secondsOf } from './harness.ts';
import { BY_EMAIL } from './keys.ts';

/** Little enough that every step which can go to disk does. */
const MEMORY_MB = 128;
const WATCH_MS = 100;
const output = 'out.csv';

export interface Case {
  what: string;
  step: StepInput;
  /** How many copies of the file it is given. */
  files?: number;
}

export const suppressing = (path: string): StepInput => ({ op: 'suppress', list: { path }, columns: ['email'] });

export const copiesOf = (location: string, files: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length: files }, (_, number) => [`all-${number}.csv`, location]));

/** Each kind of step, for a file of `customers`. */
export function commonCases(bench: Bench): Case[] {
  return [
    { what: 'truncate, from the end', step: { op: 'truncate', rows: 200, from: 'end' } },
    { what: 'filter', step: { op: 'filter', action: 'remove', test: { contains: { values: ['lapsed'] } } } },
    { what: 'replace', step: { op: 'replace', column: 'town', find: 'Leeds', with: 'York' } },
    { what: 'dedupe', step: BY_EMAIL },
    { what: 'suppress, against as many', step: suppressing(addresses(bench, 6e6 * bench.scale, 2)) },
    { what: 'sort', step: { op: 'sort', by: [{ column: 'email' }] } },
    { what: 'merge two', step: { op: 'merge', output }, files: 2 },
    { what: 'split', step: { op: 'split', column: 'town' } },
    { what: 'words', step: { op: 'words', output } },
    { what: 'compare two by rows', step: { op: 'compare', by: 'rows', columns: ['id'], output }, files: 2 },
    { what: 'check', step: { op: 'check', output } },
  ];
}

/** A scratch folder may go while it is being measured. */
function bytesNow(folder: string): number {
  try {
    return folderBytes(folder);
  } catch {
    return 0;
  }
}

function costOf(bench: Bench, location: string, { what, step, files = 1 }: Case): Promise<Figure> {
  const share = (bytes: number): string => `${(bytes / files / fs.statSync(location).size).toFixed(1)}×`;
  return inFolderOf(bench, copiesOf(location, files), (folder) =>
    BenchApp.use(bench.folder, bench.memoryMb ?? MEMORY_MB, async (app) => {
      let mostBytes = 0;
      const watch = setInterval(() => {
        mostBytes = Math.max(mostBytes, bytesNow(app.dataFolder));
      }, WATCH_MS);
      const preview = (): Promise<string> => app.preview(folder, { version: 1, steps: [step] });
      const seconds = await secondsOf(preview).finally(() => clearInterval(watch));
      const keptBytes = folderBytes(app.dataFolder);
      const disk = `${share(Math.max(mostBytes, keptBytes))} the input on disk, then ${share(keptBytes)}`;
      const detail = `${seconds.toPrecision(3)} s, ${disk}`;
      return { what, value: await app.peakMb(), unit: 'MB', target: app.memoryMb + OVERHEAD_MB, detail };
    }),
  );
}

/** The peak memory, time and disk space of each step's preview, on one wide file. */
export const costs: Benchmark = async (bench) => {
  const location = customers(bench, 6e6 * bench.scale);
  const hashes = generated(bench, 'md5.txt', { rows: 62e6 * bench.scale }, (row) => hash('md5', address(row * 2)));
  const byHash = { what: `suppress, against ${62 * bench.scale}M MD5 hashes`, step: suppressing(hashes) };
  const figures: Figure[] = [];
  for (const each of [...commonCases(bench), byHash]) figures.push(await costOf(bench, location, each));
  return figures;
};
