import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { addresses, customers, plainAddresses } from './data.ts';
import {
  type Bench,
  type Benchmark,
  DEFAULT_MEMORY_MB,
  digestOf,
  inFolderOf,
  type Run,
  race,
  secondsOf,
  shell,
  syncedCopy,
} from './harness.ts';

const PEER = fileURLToPath(new URL('duckdb-peer.js', import.meta.url));
const SPILL_MEMORY_MB = 128;

const duckDb = (folder: string, timed: string, check: string): Run =>
  JSON.parse(execFileSync(process.execPath, [PEER, timed, check], { cwd: folder, encoding: 'utf8' }));

const csv = (name: string): string =>
  `read_csv('${name}', header = true, all_varchar = true, delim = ',', quote = '"')`;

interface Work {
  files: Record<string, string>;
  step: StepInput;
  memoryMb: number;
  /** Looks at the folder once the job is applied. */
  outcome(folder: string, rowsOut: number | undefined): string | Promise<string>;
}

/** From posting the job until it is applied, in a fresh app so that no list is in memory yet. */
export function applyStep(bench: Bench, { files, step, memoryMb, outcome }: Work): Promise<Run> {
  return inFolderOf(
    bench,
    files,
    (folder) =>
      BenchApp.use(bench.folder, memoryMb, async (app) => {
        let id = '';
        const seconds = await secondsOf(async () => {
          id = await app.apply(await app.preview(folder, { version: 1, steps: [step] }));
        });
        return {
          seconds,
          peakMb: await app.peakMb(),
          outcome: await outcome(folder, (await app.job(id)).summary?.rowsOut),
        };
      }),
    syncedCopy,
  );
}

export const suppress: Benchmark = (bench) => {
  const rows = 6e6 * bench.scale;
  const files = { 'people.csv': addresses(bench, rows, 1), 'stop.csv': addresses(bench, rows, 2) };
  const step: StepInput = { op: 'suppress', list: { path: 'stop.csv' }, columns: ['email'] };
  const check = (name: string): string => `SELECT count(*), sum(hash(email)) FROM ${csv(name)}`;
  const join = `SELECT p.* FROM ${csv('people.csv')} p ANTI JOIN ${csv('stop.csv')} s ON lower(trim(p.email)) = lower(trim(s.email))`;
  const outcome = (folder: string): string => duckDb(folder, 'SELECT 1', check('people.csv')).outcome;
  return race(bench, {
    what: `Suppress ${rows / 1e6}M addresses against ${rows / 1e6}M ÷ DuckDB`,
    target: 0.7,
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () => applyStep(bench, { files, step, memoryMb: DEFAULT_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => duckDb(folder, `COPY (${join}) TO 'out.csv'`, check('out.csv'))),
  });
};

export const BY_EMAIL: StepInput = { op: 'dedupe', columns: ['email'] };

export const dedupe: Benchmark = (bench) => {
  const rows = 6e6 * bench.scale;
  const files = { 'all.csv': customers(bench, rows) };
  const check = (name: string): string =>
    `SELECT count(*), sum(hash(place, id, email, note)) FROM (SELECT *, row_number() OVER () AS place FROM ${csv(name)})`;
  const firsts = `SELECT * EXCLUDE (place) FROM (SELECT *, row_number() OVER () AS place FROM ${csv('all.csv')})
    QUALIFY row_number() OVER (PARTITION BY lower(trim(email)) ORDER BY place) = 1 ORDER BY place`;
  const outcome = (folder: string): string => duckDb(folder, 'SELECT 1', check('all.csv')).outcome;
  return race(bench, {
    what: `Dedupe ${rows / 1e6}M rows of 8 columns, order kept ÷ DuckDB`,
    target: 0.33,
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () => applyStep(bench, { files, step: BY_EMAIL, memoryMb: DEFAULT_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => duckDb(folder, `COPY (${firsts}) TO 'out.csv'`, check('out.csv'))),
  });
};

export const spill: Benchmark = (bench) => {
  const rows = 25e6 * bench.scale;
  const files = { 'all.txt': plainAddresses(bench, rows) };
  const sortIn = (folder: string, flags: string): void =>
    shell(`LC_ALL=C sort ${flags} -T . all.txt > out.txt`, folder);
  const outcome = (folder: string): Promise<string> => {
    sortIn(folder, '-S 1G');
    return digestOf(path.join(folder, 'out.txt'));
  };
  return race(bench, {
    what: `Dedupe ${rows / 1e6}M rows in ${SPILL_MEMORY_MB} MB ÷ sort -u`,
    target: 1,
    memoryMb: SPILL_MEMORY_MB,
    ours: () => applyStep(bench, { files, step: { op: 'dedupe' }, memoryMb: SPILL_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => ({
        seconds: await secondsOf(() => sortIn(folder, `-u -S ${SPILL_MEMORY_MB}M`)),
        outcome: await digestOf(path.join(folder, 'out.txt')),
      })),
  });
};
