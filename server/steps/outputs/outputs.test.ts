import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { newPaths, reportRows, tinyBudget } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { RecordedProgress } from '../../testing/progress.ts';

const output = 'out.csv';
const BY_ID = { by: 'prefix', separator: '_' } as const;

test('lists files with the time that the computer’s clock showed', async () => {
  const folder = tempFolder({ '=a.txt': 'abc' });
  const time = new Date(2024, 6, 4, 17, 5, 9, 700);
  fs.utimesSync(path.join(folder, '=a.txt'), time, time);
  const job = await planned(folder, { steps: [{ op: 'list', output }] });
  expect(reportRows(job)).toEqual([["'=a.txt", '3', '2024-07-04 17:05:09', '']]);
});

test('never reads a file that fits the name of its outputs, and says which files have no partner', async () => {
  const files = {
    'a_1.txt': '1\n',
    'a_2.txt': '2\n',
    'A_(ALL).txt': 'old\n',
    'b_(all).txt': 'old\n',
    'b_1.txt': '3\n',
  };
  const job = await planned(files, { group: BY_ID, steps: [{ op: 'merge', output: './{group}_(all).txt' }] });
  expect(job.item('A_(ALL).txt')?.warnings).toMatchObject([{ code: 'replaces-file' }]);
  expect(job.item('b_1.txt')).toMatchObject({ status: 'skipped', problem: { code: 'no-partner' } });
  expect(job.plan.summary.groups).toMatchObject({
    items: [{ name: 'a', files: ['a_1.txt', 'a_2.txt'] }],
    leftOver: { files: ['b_1.txt'] },
  });
  expect(await job.apply()).toEqual({ ...files, 'A_(ALL).txt': '1\n2\n' });
  expect(await job.undo()).toEqual(files);
});

test('explains a name of outputs that fits every file', async () => {
  const job = await planned({ 'a_1.txt': '1' }, { group: BY_ID, steps: [{ op: 'merge', output: '{group}.txt' }] });
  expect(newPaths(job)).toEqual([]);
  expect(job.plan.summary.notes[0].message).toContain('count as earlier results');
});

test.each([
  ['{group}.csv', undefined, 'invalid-recipe'],
  ['all.csv', BY_ID, 'name-clash'],
  ['all.xls', undefined, 'invalid-name'],
  ['../all.csv', undefined, 'forbidden-path'],
])('refuses the output %s', async (name, group, code) => {
  const files = { 'a_1.txt': '1', 'a_2.txt': '2', 'b_1.txt': '3', 'b_2.txt': '4' };
  await expect(planned(files, { group, steps: [{ op: 'merge', output: name }] })).rejects.toMatchObject({
    problem: { code },
  });
});

const TABLE = `id,v\n${Array.from({ length: 2000 }, (_, id) => `${id},${'-'.repeat(200)}word\n`).join('')}`;

test.each([
  { op: 'merge', output },
  { op: 'split', rows: 500 },
  { op: 'count', output, terms: { values: ['word'] }, linesOutput: 'lines.csv' },
  { op: 'words', output },
  { op: 'compare', output, by: 'rows' },
  { op: 'compare', output, by: 'words' },
  { op: 'check', output },
])('%o shows its progress, and gives its memory back on Cancel', async (step) => {
  const progress = new RecordedProgress();
  const advance = progress.advance.bind(progress);
  progress.advance = (bytes) => {
    advance(bytes);
    if ((progress.shares.at(-1) as number) > 0.3) throw new Error('cancelled');
  };
  const budget = tinyBudget();
  const planning = planned({ 'a.csv': TABLE, 'b.csv': TABLE }, { steps: [step] }, { progress, budget });
  await expect(planning).rejects.toThrow('cancelled');
  expect(progress.shares.at(-1)).toBeLessThan(0.9);
  expect(budget.available).toBe(budget.bytes);
});
