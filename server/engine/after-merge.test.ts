import { expect, test } from 'vitest';
import { recipeSchema } from '../../shared/recipe/recipe.ts';
import { newPaths, shownRows } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';

const FILES = {
  'a.csv': 'E-mail,Name\nzed@example.com,Zed\nann@example.com,Ann\n',
  'b.csv': 'Name,Email Address\nAnnie,ann@example.com\nBob,bob@example.com\nNobody,\n',
};
const sameColumns = [['Email', 'E-mail', 'Email Address']];
const merge = { op: 'merge', output: 'all.csv' };
const cleaning = [
  { op: 'filter', action: 'remove', column: 'Email', test: { is: 'blank' } },
  merge,
  { op: 'dedupe', columns: ['Email'] },
  { op: 'replace', find: 'Zed', with: 'Al', column: 'Name' },
  { op: 'sort', by: [{ column: 'Name' }] },
];
const DIFF = [
  { change: 'edited', cells: ['zed@example.com', 'Al'], before: ['zed@example.com', 'Zed'] },
  { change: 'kept', cells: ['ann@example.com', 'Ann'] },
  { change: 'removed', reason: 'Same Email as row 3', sameAs: { path: 'all.csv', sheetRow: 3 } },
  { change: 'kept', cells: ['bob@example.com', 'Bob'] },
];

test('steps after a merge work on the combined file, which has a diff of its own', async () => {
  const job = await planned(FILES, { sameColumns, steps: cleaning });
  expect(job.diff('all.csv', 'all')).toMatchObject(DIFF);
  expect(job.plan.summary).toMatchObject({ rowsIn: 5, rowsOut: 3, files: { created: 1, unchanged: 2 } });
  expect(job.plan.summary.steps.map(({ removed, edited }) => removed + edited)).toEqual([1, 0, 1, 1, 0]);
  const all = 'Email,Name\nzed@example.com,Al\nann@example.com,Ann\nbob@example.com,Bob\n';
  expect(await job.apply()).toEqual({ ...FILES, 'all.csv': all });
  expect(await job.undo()).toEqual(FILES);
});

test('after a split, the parts are the only result, and the combined file’s diff can still be read', async () => {
  const job = await planned(FILES, { sameColumns, steps: [...cleaning, { op: 'split', rows: 2 }] });
  expect(newPaths(job)).toEqual(['all-1.csv', 'all-2.csv']);
  expect(job.diff('all.csv', 'all')).toMatchObject(DIFF);
  expect(job.plan.summary).toMatchObject({ rowsOut: 3, selected: { files: 2 }, files: { created: 2, unchanged: 2 } });
  expect(shownRows(job, 'all-2.csv')).toEqual([['bob@example.com', 'Bob']]);
  expect(await job.apply()).toEqual({
    ...FILES,
    'all-1.csv': 'Email,Name\nzed@example.com,Al\nann@example.com,Ann\n',
    'all-2.csv': 'Email,Name\nbob@example.com,Bob\n',
  });
});

test('a step that changes nothing still leaves the combined file', async () => {
  const job = await planned(FILES, { sameColumns, steps: [merge, { op: 'truncate', rows: 99 }] });
  expect((await job.apply())['all.csv'].split('\n')).toHaveLength(7);
});

test('a column that the combined file lacks ends the job', async () => {
  await expect(planned(FILES, { steps: [merge, { op: 'drop', columns: ['Town'] }] })).rejects.toThrow(
    'all.csv has no column called “Town”',
  );
});

test.each([
  [[merge, merge]],
  [[merge, { op: 'trash' }]],
  [[merge, { op: 'split', rows: 1 }, { op: 'dedupe' }]],
  [[merge, { op: 'dedupe' }, { op: 'words', output: 'w.csv' }]],
])('refuses %j', (steps) => {
  expect(recipeSchema.safeParse({ version: 1, steps }).error.message).toContain('follow');
});
