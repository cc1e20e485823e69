import path from 'node:path';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { applySteps } from './apply-steps.ts';
import { customers } from './data.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, digestOf, type Run, race } from './harness.ts';

const ROWS_IN_20_MB = 220_000;
const STEPS: StepInput[] = [
  { op: 'tidy', how: 'email', columns: ['email'] },
  { op: 'dedupe', columns: ['email'] },
  { op: 'sort', by: [{ column: 'name' }] },
];

export const cores: Benchmark = (bench) => {
  const names = Array.from({ length: Math.max(2, 50 * bench.scale) }, (_, file) => `${file}.csv`);
  const files = Object.fromEntries(names.map((name) => [name, customers(bench, ROWS_IN_20_MB)]));
  const outcome = async (folder: string): Promise<string> =>
    (await Promise.all(names.map((name) => digestOf(path.join(folder, name))))).join();
  async function run(threads: string): Promise<Run> {
    process.env.TIDYBATCH_THREADS = threads;
    try {
      return await applySteps(bench, { files, steps: STEPS, memoryMb: DEFAULT_MEMORY_MB, outcome });
    } finally {
      delete process.env.TIDYBATCH_THREADS;
    }
  }
  return race(bench, {
    what: `Tidy, dedupe and sort ${names.length} files of 20 MB ÷ the same on one thread`,
    target: 0.65,
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () => run(''),
    theirs: () => run('1'),
  });
};
