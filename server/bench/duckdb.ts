import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { applySteps } from './apply-steps.ts';
import { type Bench, DEFAULT_MEMORY_MB, type Figure, inFolderOf, type Run, race } from './harness.ts';

const PEER = fileURLToPath(new URL('duckdb-peer.js', import.meta.url));

const duckDb = (folder: string, timed: string, check: string): Run =>
  JSON.parse(execFileSync(process.execPath, [PEER, timed, check], { cwd: folder, encoding: 'utf8' }));

export const csv = (name: string): string =>
  `read_csv('${name}', header = true, all_varchar = true, delim = ',', quote = '"')`;

/** The same rows, with their `place`. */
export const inOrder = (table: string): string => `(SELECT *, row_number() OVER () AS place FROM ${table})`;

interface Contest {
  what: string;
  target: number;
  files: Record<string, string>;
  step: StepInput;
  /** The file that the step changes or makes. */
  result: string;
  /** DuckDB's way to the same rows. */
  query: string;
  /** A query whose one row is equal for two results that agree. */
  check(table: string): string;
}

export function raceDuckDb(
  bench: Bench,
  { what, target, files, step, result, query, check }: Contest,
): Promise<Figure[]> {
  const memoryMb = DEFAULT_MEMORY_MB;
  const outcome = (folder: string): string => duckDb(folder, 'SELECT 1', check(csv(result))).outcome;
  return race(bench, {
    what: `${what} ÷ DuckDB`,
    target,
    memoryMb,
    ours: () => applySteps(bench, { files, steps: [step], memoryMb, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => duckDb(folder, `COPY (${query}) TO 'out.csv'`, check(csv('out.csv')))),
  });
}
