import { expect, test } from 'vitest';
import { planned } from '../testing/plans.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { withRoomForRows } from '../work/row-room.ts';

const MB = 2 ** 20;
const short = Array.from({ length: 200_000 }, (_, row) => `${row % 150_000}@example.com\n`);
const long = `${'long row '.repeat(MB / 3)}\n`;
const files = { 'a.txt': [...short, long, ...short.slice(0, 9), long, 'last\n'].join('') };

async function outcomeOf(step, megabytes) {
  const budget = new MemoryBudget(megabytes * MB);
  const seen = { done: 0, total: 0, shares: [], starts: 0 };
  const progress = {
    expect: (bytes) => (seen.total += bytes),
    advance(bytes) {
      seen.done += bytes;
      if (seen.done > 0) seen.shares.push(seen.done / seen.total);
    },
    describe: (activity) => (seen.starts += Number(/^(Checking|Sorting) a.txt/.test(activity))),
  };
  const recipe = { read: { format: 'lines' }, steps: [step] };
  const job = await withRoomForRows(budget, () => planned(files, recipe, { budget, progress }));
  expect(budget.available).toBe(budget.bytes);
  expect(seen.shares.every((share, at) => share >= (seen.shares[at - 1] ?? 0))).toBe(true);
  expect(seen.done).toBe(seen.total);
  const reasons = job.diff('a.txt').map(({ row, reason }) => `${row} ${reason}`);
  return { starts: seen.starts, result: `${(await job.apply())['a.txt']}${reasons}` };
}

test.each([{ op: 'dedupe' }, { op: 'sort', by: [{ column: 1 }] }])(
  '$op starts over when a long row finds the budget full, and ends the same',
  async (step) => {
    const [roomy, tight] = [await outcomeOf(step, 512), await outcomeOf(step, 20)];
    expect([roomy.starts, tight.starts > 1]).toEqual([1, true]);
    expect(tight.result === roomy.result).toBe(true);
  },
);
