import { expect, test, vi } from 'vitest';
import { planned } from '../testing/plans.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { withRoomForRows } from '../work/row-room.ts';
import { Turns } from '../work/turns.ts';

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

test.each(['ends', 'is cancelled'])(
  'a long row waits for the job that has the memory, until one %s',
  async (ending) => {
    const [held, states] = [new Int32Array(2), new Int32Array(2)];
    const [budget, other] = [0, 1].map((slot) => new MemoryBudget(64 * MB, held, slot));
    const [turns, othersTurns] = [0, 1].map((slot) => new Turns(states, slot));
    other.take(60 * MB);
    othersTurns.work();
    const seen = { waits: 0, isCancelled: false };
    const progress = {
      expect() {},
      describe: (activity) => (seen.waits += Number(activity.startsWith('Waiting'))),
      advance() {
        if (seen.isCancelled) throw new Error('cancelled');
      },
    };
    const recipe = { read: { format: 'lines' }, steps: [{ op: 'dedupe' }] };
    const job = withRoomForRows(budget, () => planned({ 'a.txt': long + long }, recipe, { budget, progress }), turns);
    await vi.waitUntil(() => seen.waits > 2, 10_000);
    expect([held[0], othersTurns.isAwaited]).toEqual([0, true]);
    if (ending === 'ends') {
      other.giveBack(60 * MB);
      othersTurns.leave();
      expect((await job).plan.summary.rowsOut).toBe(1);
    } else {
      seen.isCancelled = true;
      await expect(job).rejects.toThrow('cancelled');
    }
    expect([held[0], states[0]]).toEqual([0, 0]);
  },
);

test('of two jobs that wait, just one has its turn', () => {
  const states = new Int32Array(2);
  const both = [0, 1].map((slot) => new Turns(states, slot));
  for (const each of both) each.wait();
  expect(both.map((each) => each.isMine)).toEqual([true, false]);
});
