import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../../../testing/folders.ts';
import { planned } from '../../../testing/plans.ts';
import { RecordedProgress } from '../../../testing/progress.ts';
import { MemoryBudget } from '../../../work/memory-budget.ts';

const FILES = 900;
const nameOf = (file) => `${String(file).padStart(3, '0')}.csv`;
const textOf = (file) =>
  `id,email\n1,ann@example.com\n2,ANN@example.com\n3,${file % 2 ? 'odd' : `n${file}`}@example.com\n`;

test('cores that share a job’s files make the plan that one would', async () => {
  vi.spyOn(os, 'availableParallelism').mockReturnValue(4);
  onTestFinished(() => vi.restoreAllMocks() && vi.unstubAllEnvs());
  const files = Object.fromEntries(Array.from({ length: FILES }, (_, file) => [nameOf(file), textOf(file)]));
  const folder = tempFolder({ ...files, '899.csv': 'id,name\n1,Ann\n2,Bob\n' });
  const steps = [
    { op: 'dedupe', columns: ['email'] },
    { op: 'filter', action: 'remove', test: { contains: { values: ['odd', 'n898'] } } },
    { op: 'replace', find: 'ann', with: 'bo' },
  ];
  async function outcome(threads) {
    vi.stubEnv('TIDYBATCH_THREADS', threads);
    const [progress, budget] = [new RecordedProgress(), new MemoryBudget(512 * 2 ** 20)];
    const job = await planned(folder, { steps }, { progress, budget });
    expect(budget.available).toBe(budget.bytes);
    const seen = [0, 451, 898, 899].map(nameOf).map((path) => [job.item(path), job.diff(path, 'all')]);
    return { opened: progress.timesSaid(/^Opening/), plan: [job.plan.summary, seen] };
  }
  const [alone, shared] = [await outcome('1'), await outcome('2')];
  expect([alone.opened, shared.opened]).toEqual([FILES, FILES / 2]);
  expect(shared.plan).toEqual(alone.plan);
  expect(shared.plan[1][2][1]).toMatchObject([
    { cells: ['1', 'bo@example.com'] },
    { sameAs: { path: '898.csv', sheetRow: 2 } },
    { reason: 'The row contains “n898”' },
  ]);
});
