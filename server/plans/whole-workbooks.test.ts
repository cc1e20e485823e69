import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import {
  bookOf,
  changed,
  ORDERS,
  plannedWhole,
  resultOf,
  sortedBy,
  without,
  written,
} from '../testing/whole-workbooks.ts';
import { convertResult, diffPage, findResult, openPlan, resultFiles } from './index.ts';

const moreSeats = { op: 'replace', column: 'Seats', find: '1', with: '5' } as const;
const needsExcel = (words: string) => ({ code: 'needs-calculation', message: expect.stringContaining(words) });
const months = () =>
  bookOf({
    Cover: [['Our members']],
    Jan: [
      ['Email', 'Paid'],
      ['a@example.com', 1],
      ['b@example.com', 2],
    ],
    Feb: [
      ['Paid', 'E-mail address'],
      [3, 'A@example.com'],
      [4, 'c@example.com'],
    ],
    Mar: [['d@example.com'], ['e@example.com']],
    Old: { rows: [['Email'], ['f@example.com']], hidden: true },
  });
const allSheets = { read: { sheet: '*' }, sameColumns: [['Email', 'E-mail address']] };

test('a second job works on the result, and its total stays below the rows', async () => {
  const first = await changed(bookOf({ Data: ORDERS }), [without('Name', 'Eve')]);
  const second = await changed(first.bytes, [
    sortedBy('Due'),
    { op: 'truncate', rows: 9 },
    { op: 'pick', columns: ['Name', 'Due', 'Seats', 'Price'] },
    { op: 'sort', by: [{ column: 'Name', descending: true }] },
  ]);
  expect(second.cells()).toMatchObject({ A2: 'Cy', A4: 'Ann', A5: 'Total', B5: '=SUM(B2:B4)' });
});

test('no step, later job or CSV goes by a value that is out of date', async () => {
  const book = await bookOf({ Data: ORDERS });
  const problemOf = async (...given: Parameters<typeof plannedWhole>) =>
    (await plannedWhole(...given)).item('a.xlsx')?.problem;
  expect(await problemOf(book, [moreSeats, sortedBy('Due')])).toEqual(needsExcel('Step 2 needs the column “Due”'));
  await expect(
    plannedWhole(book, [moreSeats, { op: 'total', output: 't.csv', by: ['Name'], sum: ['Due'] }]),
  ).rejects.toMatchObject({ problem: needsExcel('“Due”') });
  expect(await problemOf(book, [sortedBy('Due'), moreSeats])).toBeUndefined();
  expect(await problemOf(book, [{ op: 'tidy', how: 'upper' }, { op: 'dedupe' }])).toBeUndefined();

  const job = await plannedWhole(book, [moreSeats]);
  const asCsv = convertResult(job.plan, findResult(job.plan, String, 'a.xlsx'), 'csv', 'unused', String);
  await expect(asCsv).rejects.toMatchObject({ problem: needsExcel('Download it as it is') });
  const { bytes } = await resultOf(job);
  expect(await problemOf(bytes, [sortedBy('Due')])).toEqual(needsExcel('Open the workbook in Excel, save it'));
  expect(await problemOf(bytes, [sortedBy('Name')])).toBeUndefined();
});

test('a workbook that is refused can have a copy with values only, while the others stay whole', async () => {
  const files = {
    'a.xlsx': await bookOf({ Data: ORDERS }, { names: { Top: 'Data!$A$2' } }),
    'b.xlsm': await bookOf({ Data: ORDERS }),
  };
  const job = await planned(files, { workbooks: 'whole', valuesOnly: ['a.xlsx'], steps: [without('Name', 'Cy')] });
  expect([...job.plan.files].map(({ path, status }) => `${path} ${status}`)).toEqual([
    'a.xlsx unchanged',
    'b.xlsm changed',
    'a (result).xlsx created',
  ]);
});

test('every sheet is a file of its own, and their workbook is changed, renamed and restored as one', async () => {
  const book = await months();
  const rename = { op: 'rename', rules: [{ rule: 'replace', find: 'a', with: 'b' }] };
  const job = await plannedWhole(book, [without(2, 'c@example.com'), rename], { read: { sheet: '*' } });
  expect([...job.plan.files].map(({ path, status }) => `${path} ${status}`)).toEqual([
    'a.xlsx changed',
    'a.xlsx › Jan unchanged',
    'a.xlsx › Feb changed',
    'a.xlsx › Mar blocked',
  ]);
  expect(job.plan.summary).toMatchObject({
    files: { changed: 1, blocked: 1 },
    selected: { files: 1 },
    rowsIn: 4,
    rowsOut: 3,
  });
  expect([...resultFiles(job.plan, String)].map(({ path }) => path)).toEqual(['b.xlsx']);
  const after = await job.apply();
  expect((await written(Buffer.from(after['b.xlsx'], 'latin1'))).cells(3)).toEqual({
    A1: 'Paid',
    B1: 'E-mail address',
    A2: 3,
    B2: 'A@example.com',
  });
  expect(await job.undo()).toEqual({ 'a.xlsx': book.toString('latin1') });
});

test('sheets can be combined, or get copies with values only', async () => {
  const merged = await plannedWhole(months(), [{ op: 'merge', output: 'all.csv', sourceColumn: 'From' }], allSheets);
  expect((await merged.apply())['all.csv']).toContain('c@example.com,4,a.xlsx');
  const copies = await plannedWhole(months(), [{ op: 'truncate', rows: 1 }], { ...allSheets, workbooks: 'values' });
  expect(Object.keys(await copies.apply()).sort()).toEqual([
    'a - Feb (result).xlsx',
    'a - Jan (result).xlsx',
    'a - Mar (result).xlsx',
    'a.xlsx',
  ]);
});

test('a list can be all the sheets of a workbook, whatever their columns are called', async () => {
  const files = {
    'list.xlsx': await months(),
    'a.csv': `Email\n${[...'bcdf'].map((name) => `${name}@example.com\n`).join('')}`,
  };
  const list = { path: 'list.xlsx', read: { sheet: '*' } };
  const job = await planned(files, { steps: [{ op: 'suppress', columns: ['Email'], list }] });
  expect(job.diff('a.csv').map(({ reason }) => reason)).toEqual([
    'On list.xlsx › Jan, row 3',
    'On list.xlsx › Feb, row 3',
    'On list.xlsx › Mar, row 1',
  ]);
});

test('text that looks like a number matches that number in a list', async () => {
  const { cells } = await changed(bookOf({ Data: [['Id'], ['123'], [123], [12345678901], ['5']] }), [
    without('Id', '123', '12345678901'),
  ]);
  expect(cells()).toEqual({ A1: 'Id', A2: '5' });
});

test('the rows of a big workbook can be seen before it is written', async () => {
  const book = await bookOf({ Data: ORDERS }, { parts: { 'xl/media/photo.jpeg': 'x'.repeat(300_000) } });
  const [dataFolder, early] = [tempFolder(), []];
  function onPartial() {
    const plan = openPlan(path.join(dataFolder, 'job', 'plan'));
    early.push(
      plan.files.at(0).result,
      diffPage(plan, { path: 'a.xlsx', show: 'removed', offset: 0, limit: 9 }, String).total,
    );
  }
  const job = await planned(
    { 'a.xlsx': book },
    { workbooks: 'whole', steps: [without('Name', 'Cy')] },
    { onPartial },
    dataFolder,
  );
  expect(early).toEqual([undefined, 1]);
  expect((await resultOf(job)).cells().A2).toBe('Ann');
});
