import { expect, test } from 'vitest';
import { countPlanRows, diffPage, openPlan } from '../plans/index.ts';
import { asItIs, planned } from '../testing/plans.ts';
import { numbered } from '../testing/tables.ts';
import { NO_PROGRESS } from '../work/progress.ts';

const keep = (rows, more) => ({ op: 'truncate', rows, ...more });
const result = async (text, ...steps) => (await (await planned({ 'a.csv': text }, { steps })).apply())['a.csv'];

test.each([
  ['never cuts inside a quoted line break', 'id,note\n1,"up\ndown"\n2,flat\n', 1, 'id,note\n1,"up\ndown"\n'],
  ['ends right after the last kept row', 'id,v\n1,a\n\n2,b\n', 1, 'id,v\n1,a\n'],
  ['leaves a short file as it is, blank lines too', 'id,v\n1,a\n\n\n', 1, 'id,v\n1,a\n\n\n'],
  ['keeps only the header for 0 rows', 'id,v\r\n1,a\r\n', 0, 'id,v\r\n'],
  ['does not mind damage past the cut', 'id,v\n1,a\n2,"oops\n3,c\n', 1, 'id,v\n1,a\n'],
])('%s', async (_, text, rows, wanted) => {
  expect(await result(text, keep(rows))).toBe(wanted);
});

test('blocks a file whose kept rows are damaged', async () => {
  const job = await planned({ 'a.csv': 'id,v\n1,a\n2,"oops\n3,c\n' }, { steps: [keep(2)] });
  expect(job.item('a.csv')).toMatchObject({ status: 'blocked', problem: { code: 'unclosed-quote', line: 3 } });
});

test('picks the same rows for a seed, in their order, and stores the seed that it chose', async () => {
  const job = await planned({ 'a.csv': numbered(500) }, { steps: [keep(20, { from: 'random' })] });
  const picked = (await job.apply())['a.csv'];
  const ids = picked
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number.parseInt(line, 10));
  expect(ids).toHaveLength(20);
  expect(ids).toEqual(ids.toSorted((a, b) => a - b));
  expect(ids.at(-1)).toBeGreaterThan(100);
  expect(await result(numbered(500), job.plan.recipe.steps[0])).toBe(picked);
});

test('gives each of two cuts its own rows', async () => {
  const job = await planned({ 'a.csv': numbered(5) }, { steps: [keep(3), keep(1)] });
  expect(job.diff('a.csv').map(({ row, step }) => [row, step])).toEqual([
    [2, 1],
    [3, 1],
    [4, 0],
    [5, 0],
  ]);
  expect(job.plan.summary.steps.map((step) => step.removed)).toEqual([2, 2]);
});

test('leaves the rest of a big file unread, and counts it later', async () => {
  const job = await planned({ 'a.csv': numbered(100_000) }, { steps: [keep(200)] });
  expect(job.item('a.csv')).toMatchObject({ rowsIn: null, rowsOut: 200 });
  expect(await countPlanRows(job.plan.folder, asItIs, NO_PROGRESS)).toMatchObject({
    rowsIn: 100_000,
    steps: [{ removed: 99_800 }],
  });
  const page = diffPage(
    openPlan(job.plan.folder),
    { path: 'a.csv', show: 'removed', offset: 99_799, limit: 5 },
    asItIs,
  );
  expect(page).toMatchObject({
    total: 99_800,
    partial: false,
    items: [{ sheetRow: 100_001, cells: ['100000', 'item 100000'], reason: 'After the first 200 rows' }],
  });
});
