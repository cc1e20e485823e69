import { expect, test } from 'vitest';
import { planned } from '../../testing/plans.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';

const reasons = (job, name) => job.diff(name).map(({ reason }) => reason);

test('names the row that stays by the number that Excel shows', async () => {
  const text = 'Members\n\nid,email,town\n1,a@x.test,"Ely\nCambs"\n\n2,b@x.test,Rye\n3,B@x.test ,Hull\n';
  const job = await planned({ 'a.csv': text }, { steps: [{ op: 'dedupe', columns: ['email'] }] });
  expect(job.diff('a.csv')).toMatchObject([
    { row: 3, sheetRow: 7, reason: 'Same email as row 6', sameAs: { path: 'a.csv', sheetRow: 6 } },
  ]);
});

test('lines up whole rows by column name across files', async () => {
  const job = await planned(
    { 'a.csv': 'id,town\n1,Ely\n', 'b.csv': 'Town;ID\nEly;1\n1;Ely\n' },
    { steps: [{ op: 'dedupe', across: 'all' }] },
  );
  expect(job.diff('b.csv')).toMatchObject([{ row: 1, reason: 'Same as row 2 of a.csv' }]);
});

test('takes a missing cell for a blank one', async () => {
  expect(reasons(await planned({ 'a.csv': 'id,v,w\n1,,\n1\n1,,x\n' }, { steps: [{ op: 'dedupe' }] }), 'a.csv')).toEqual(
    ['Same as row 2'],
  );
});

test('tells different bad bytes apart', async () => {
  const bytes = Buffer.concat([
    Buffer.from('name\nZoë\nRenée\nMüller\n'),
    Buffer.from('x\xFF\nx\xFE\nX\xFF\n', 'latin1'),
  ]);
  const job = await planned({ 'a.csv': bytes }, { read: { encoding: 'utf-8' }, steps: [{ op: 'dedupe' }] });
  expect(job.diff('a.csv').map(({ row }) => row)).toEqual([6]);
});

test('keeps an empty line that comes to follow a CR as a row for the next step', async () => {
  const steps = [{ op: 'dedupe' }, { op: 'truncate', rows: 1, from: 'end' }];
  const job = await planned({ 'a.txt': 'a\ra\n\nb\n' }, { read: { format: 'lines' }, steps });
  expect(job.diff('a.txt', 'kept')).toMatchObject([{ row: 4, cells: ['b'] }]);
});

test('takes a first row for a header when it holds the column that was asked for', async () => {
  const job = await planned({ 'a.txt': 'Fruit\napple\nApple\n' }, { steps: [{ op: 'dedupe', columns: ['fruit'] }] });
  expect(await job.apply()).toEqual({ 'a.txt': 'Fruit\napple\n' });
});

test('fails as a whole when one of the files to compare is bad, and otherwise blocks only that file', async () => {
  const files = { 'a.csv': 'id,v\n1,a\n1,a\n', 'b.csv': 'no,v\n1,a\n' };
  await expect(planned(files, { steps: [{ op: 'dedupe', columns: ['id'], across: 'all' }] })).rejects.toThrow(
    'b.csv has no column called “id”. Its columns are “no”, “v”.',
  );
  const job = await planned(files, { steps: [{ op: 'dedupe', columns: ['id'] }] });
  expect([...job.plan.files].map(({ status }) => status)).toEqual(['changed', 'blocked']);
});

test('says that an empty file is empty, and leaves it', async () => {
  const job = await planned({ 'a.csv': '' }, { steps: [{ op: 'dedupe', columns: ['id'] }] });
  expect(job.item('a.csv')).toMatchObject({ status: 'unchanged', rowsIn: 0, warnings: [{ code: 'empty-file' }] });
});

test.each([256 * 2 ** 20, 2000])(
  'keeps the fullest row and fills its blanks, with %i bytes for keys',
  async (bytes) => {
    const others = Array.from({ length: 300 }, (_, at) => `x${at}@x.test,,\n`).join('');
    const job = await planned(
      {
        'a.csv': `email,name,phone\na@x.test,,01\n${others}b@x.test,"Bo",\n`,
        'b.csv': 'Town,Phone,Email,Name\nEly,,A@x.test,"Ann"\n,02,b@x.test,\n,03,a@x.test,\n',
      },
      { steps: [{ op: 'dedupe', columns: ['email'], across: 'all', keep: 'fullest', fill: true }] },
      { budget: new MemoryBudget(bytes) },
    );
    expect(reasons(job, 'a.csv')).toEqual(['Same email as row 2 of b.csv']);
    expect(await job.apply()).toEqual({
      'a.csv': `email,name,phone\n${others}b@x.test,"Bo",02\n`,
      'b.csv': 'Town,Phone,Email,Name\nEly,01,A@x.test,"Ann"\n',
    });
  },
);
