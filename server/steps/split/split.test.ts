import { expect, test } from 'vitest';
import { newBytes, newPaths, shownRows, tinyBudget, utf16, workbookOf } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { readSheet, savedWorkbook } from '../../testing/workbooks.ts';

const BY_TOWN = { steps: [{ op: 'split' as const, column: 'town' }] };
const contents = (job) => Object.fromEntries(newPaths(job).map((path) => [path, String(newBytes(job, path))]));

test('gives every part the mark, the titles and the header, after the row steps', async () => {
  const job = await planned(
    { 'a.csv': utf16('sep=;\r\nid;v\r\n1;a\r\n1;a\r\n2;b\r\n3;c') },
    { steps: [{ op: 'dedupe' }, { op: 'split', rows: 2 }] },
  );
  expect(newBytes(job, 'a-1.csv')).toEqual(utf16('sep=;\r\nid;v\r\n1;a\r\n2;b\r\n'));
  expect(newBytes(job, 'a-2.csv')).toEqual(utf16('sep=;\r\nid;v\r\n3;c'));
  expect(shownRows(job, 'a-2.csv')).toEqual([['3', 'c']]);
});

test('matches values loosely, and makes their names safe and distinct', async () => {
  const rows = ['1,Ely', '2, ELY', '3,../x', '4,a/b', '5,a:b', '6,', '7,blank', '8,a_b (2)'];
  expect(contents(await planned({ 't.csv': `id,town\n${rows.join('\n')}\n` }, BY_TOWN))).toEqual({
    't-Ely.csv': 'id,town\n1,Ely\n2, ELY\n',
    't-_x.csv': 'id,town\n3,../x\n',
    't-a_b.csv': 'id,town\n4,a/b\n',
    't-a_b (2).csv': 'id,town\n5,a:b\n',
    't-blank.csv': 'id,town\n6,\n',
    't-blank (2).csv': 'id,town\n7,blank\n',
    't-a_b (2) (2).csv': 'id,town\n8,a_b (2)\n',
  });
});

test('blocks only the input whose part would take a name in use, on disk or in the job', async () => {
  const job = await planned(
    {
      'a.csv': 'id,town\n1,Rye\n2,Ely\n',
      'A-ELY.csv': 'mine',
      'b.csv': 'id,town\n1,c-d\n',
      'b-c.csv': 'id,town\n1,d\n',
      'none.csv': 'id,town\n',
    },
    { ...BY_TOWN, select: { exclude: ['A-ELY.csv'] } },
  );
  expect(job.item('a.csv')).toMatchObject({ status: 'blocked', problem: { code: 'name-clash' } });
  expect(job.plan.summary.files).toMatchObject({ blocked: 2, skipped: 1 });
  expect(newPaths(job)).toEqual(['b-c-d.csv']);
});

test('deals rows to more parts than a process may have open, within a tiny budget', async () => {
  const rows = Array.from({ length: 3600 }, (_, row) => `${row},T${row % 1200}\n`);
  const long = `${'9'.repeat(20_000)},T7\n`;
  const budget = tinyBudget();
  const job = await planned({ 't.csv': `id,town\n${rows.join('')}${long}` }, BY_TOWN, { budget });
  expect(newPaths(job)).toHaveLength(1200);
  expect(String(newBytes(job, 't-T7.csv'))).toBe(`id,town\n7,T7\n1207,T7\n2407,T7\n${long}`);
  expect(budget.available).toBe(budget.bytes);
});

test('splits a workbook into workbooks', async () => {
  const book = await workbookOf([
    ['id', 'town'],
    [1, 'Ely'],
    [2, 'Rye'],
    [3, 'Ely'],
  ]);
  const job = await planned({ 'a.xlsx': book }, BY_TOWN);
  expect((await readSheet(savedWorkbook(newBytes(job, 'a-Ely.xlsx')))).csv).toBe('id,town\n1,Ely\n3,Ely\n');
  expect((await readSheet(savedWorkbook(newBytes(job, 'a-Rye.xlsx')))).csv).toBe('id,town\n2,Rye\n');
  expect(shownRows(job, 'a-Rye.xlsx')).toEqual([['2', 'Rye']]);
});
