import path from 'node:path';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { applySteps } from './apply-steps.ts';
import { addresses, customers, plainAddresses } from './data.ts';
import { csv, inOrder, raceDuckDb } from './duckdb.ts';
import { type Benchmark, digestOf, inFolderOf, race, secondsOf, shell } from './harness.ts';

const SPILL_MEMORY_MB = 128;

export const suppress: Benchmark = (bench) => {
  const rows = 6e6 * bench.scale;
  return raceDuckDb(bench, {
    what: `Suppress ${rows / 1e6}M addresses against ${rows / 1e6}M`,
    target: 0.5,
    files: { 'people.csv': addresses(bench, rows, 1), 'stop.csv': addresses(bench, rows, 2) },
    step: { op: 'suppress', list: { path: 'stop.csv' }, columns: ['email'] },
    result: 'people.csv',
    query: `SELECT p.* FROM ${csv('people.csv')} p ANTI JOIN ${csv('stop.csv')} s ON lower(trim(p.email)) = lower(trim(s.email))`,
    check: (table) => `SELECT count(*), sum(hash(email)) FROM ${table}`,
  });
};

export const BY_EMAIL: StepInput = { op: 'dedupe', columns: ['email'] };

export const dedupe: Benchmark = (bench) => {
  const rows = 6e6 * bench.scale;
  return raceDuckDb(bench, {
    what: `Dedupe ${rows / 1e6}M rows of 8 columns, order kept`,
    target: 0.33,
    files: { 'all.csv': customers(bench, rows) },
    step: BY_EMAIL,
    result: 'all.csv',
    query: `SELECT * EXCLUDE (place) FROM ${inOrder(csv('all.csv'))}
      QUALIFY row_number() OVER (PARTITION BY lower(trim(email)) ORDER BY place) = 1 ORDER BY place`,
    check: (table) => `SELECT count(*), sum(hash(place, id, email, note)) FROM ${inOrder(table)}`,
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
    ours: () => applySteps(bench, { files, steps: [{ op: 'dedupe' }], memoryMb: SPILL_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => ({
        seconds: await secondsOf(() => sortIn(folder, `-u -S ${SPILL_MEMORY_MB}M`)),
        outcome: await digestOf(path.join(folder, 'out.txt')),
      })),
  });
};
