import { expect, test } from 'vitest';
import { applyChanges } from '../changes/index.ts';
import { Scene, setOf } from '../testing/changes/scene.ts';
import { planned } from '../testing/plans.ts';
import { RecordedProgress } from '../testing/progress.ts';
import { MemoryBudget } from '../work/memory-budget.ts';

const tableOf = (rows, padding) =>
  `id,text\n${Array.from({ length: rows }, (_, at) => `${(at * 7919) % (rows - 50)},${padding}\n`).join('')}`;
const TABLE = tableOf(20_000, 'x'.repeat(400));
const SUPPRESS = { op: 'suppress', columns: ['id'], list: { path: 'b.csv' }, listColumns: ['id'] };

/** Also notes how full the bar was when each activity began. */
async function watched(files, step, tools) {
  const progress = new RecordedProgress();
  const began = [];
  progress.describe = (activity) => began.push([activity, progress.shares.at(-1) ?? 0]);
  await planned(files, { steps: [step] }, { progress, ...tools });
  const { shares } = progress;
  expect(shares.every((share, at) => share >= (shares[at - 1] ?? 0))).toBe(true);
  expect(shares.at(-1)).toBe(1);
  const longestJump = shares.reduce((most, share, at) => Math.max(most, share - (shares[at - 1] ?? 0)), 0);
  return { longestJump, shareAt: (pattern) => began.find(([activity]) => pattern.test(activity))[1] };
}

test.each([
  [{ op: 'dedupe', columns: ['id'] }, /^Looking for repeats/],
  [{ op: 'dedupe', columns: ['id'], keep: 'last' }, /^Looking for repeats/],
  [SUPPRESS, /^Comparing/],
  [{ op: 'compare', by: 'rows', columns: ['id'], output: 'out.csv' }, /^Comparing/],
])('the bar of %o on disk neither jumps nor fills before the later passes', async (step, later) => {
  const files = { 'a.csv': TABLE, ...(step.op !== 'dedupe' && { 'b.csv': TABLE }) };
  const { longestJump, shareAt } = await watched(files, step, { budget: new MemoryBudget(2 ** 17) });
  expect(longestJump).toBeLessThan(0.13);
  expect(shareAt(later)).toBeLessThan(0.7);
});

test('the bar keeps room for sorting words', async () => {
  const words = await watched({ 'a.csv': TABLE }, { op: 'words', output: 'out.csv' });
  expect(words.shareAt(/^Sorting/)).toBeLessThan(0.8);
});

test('the bar moves while a list is read for the first rows', async () => {
  const big = tableOf(1000, 'x'.repeat(70_000));
  const { shareAt } = await watched({ 'a.csv': big, 'b.csv': big }, SUPPRESS, { onPartial() {} });
  expect(shareAt(/^Checking/)).toBeCloseTo(0.5, 1);
});

test('keeping an original by a link takes next to nothing of the bar of Apply', async () => {
  const scene = new Scene({ 'a.csv': TABLE });
  const progress = new RecordedProgress();
  await applyChanges(setOf(scene.replace('a.csv', TABLE.slice(1))), scene.job, progress);
  expect(progress.shares.find((share) => share > 0)).toBeLessThan(0.05);
});
