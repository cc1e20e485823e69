import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { RecordedProgress } from '../../testing/progress.ts';

const PEOPLE = 'id,email\n1,ann@example.com\n2, Bo@Example.com\n3,cy@example.org\n';
const hashOf = (kind, text) => createHash(kind).update(text).digest('hex');
const against = (list, options = { columns: ['email'] }, people = PEOPLE, name = 'stop.csv') =>
  planned(
    { 'a.csv': people, [name]: list },
    { read: { skipSpaces: false }, steps: [{ op: 'suppress', list: { path: name }, ...options }] },
  );
const removed = (job) => job.diff('a.csv').map(({ row }) => row);

test('says how and where each row is on the list', async () => {
  const job = await against(`@example.org\nANN@example.com\n${hashOf('sha256', 'bo@example.com').toUpperCase()}\n`);
  expect(job.diff('a.csv').map(({ reason }) => reason)).toEqual([
    'On stop.csv, row 2',
    'Its SHA-256 hash is on stop.csv, row 3',
    'Its domain is on stop.csv, row 1',
  ]);
  expect(job.item('stop.csv')).toMatchObject({ status: 'skipped', problem: { code: 'is-list' } });
});

test('matches the hash of a value as it is written, even when exact', async () => {
  expect(
    removed(
      await against(`${hashOf('md5', ' Bo@Example.com').toUpperCase()}\n`, { columns: ['email'], match: 'exact' }),
    ),
  ).toEqual([2]);
});

test.each([
  ['the column of the same name', 'why,EMAIL\nleft,cy@example.org\n', { columns: [2] }, true],
  [
    'a numbered column, whose first row is an entry',
    'cy@example.org,left\nzed@example.org,left\n',
    { columns: ['email'], listColumns: [1] },
    false,
  ],
  ['a named column', 'why,address\nleft,cy@example.org\n', { columns: ['email'], listColumns: ['address'] }, true],
  ['whole rows, by name', 'email;id\ncy@example.org;3\nann@example.com;9\n', {}, true],
  ['whole rows, by place', '3,cy@example.org\n9,ann@example.com\n', {}, false],
])('compares with %s', async (_, list, options, header) => {
  const job = await against(list, options);
  expect(removed(job)).toEqual([3]);
  expect(job.plan.summary.steps[0].list).toMatchObject({ name: 'stop.csv', header });
});

test('reads pasted whole rows in the manner of the file', async () => {
  expect(
    removed(
      await planned({ 'a.csv': PEOPLE }, { steps: [{ op: 'suppress', list: { values: ['3,cy@example.org'] } }] }),
    ),
  ).toEqual([3]);
});

test('loses no entry to a first line that looks like a title', async () => {
  expect(
    removed(
      await against('ann@example.com\n\nx@example.com,a,1\ncy@example.org,b,2\nz@example.com,c,3\n', {
        columns: ['email'],
        listColumns: [1],
      }),
    ),
  ).toEqual([1, 3]);
});

test.each([
  ['a one-column list and whole rows of two', 'ann@example.com\n', {}],
  ['a list whose columns have other names', 'why,address\nleft,cy@example.org\n', { columns: ['email'] }],
  ['two columns and one', 'a,b\n1,2\n', { columns: ['id', 'email'], listColumns: [1] }],
])('asks which columns to compare for %s', async (_, list, options) => {
  expect((await against(list, options)).item('a.csv')).toMatchObject({
    status: 'blocked',
    problem: { code: 'choose-column' },
  });
});

test('removes nothing for an empty list', async () => {
  expect((await against('')).item('a.csv')).toMatchObject({ status: 'unchanged', rowsOut: 3 });
});

test('fails as a whole for a list that is damaged, lacks its column or is gone', async () => {
  await expect(against('email\n"ann@example.com\nbo\n')).rejects.toThrow('A quote opens on line 2 of stop.csv');
  await expect(against('a,b\n1,2\n', { columns: ['email'], listColumns: ['mail'] })).rejects.toThrow(
    'stop.csv has no column called “mail”',
  );
  await expect(planned({}, { steps: [{ op: 'suppress', list: { path: 'gone.csv' } }] })).rejects.toThrow(
    'The list gone.csv is not there',
  );
});

test('reads a big list once for several previews, and again when it changes', async () => {
  const list = Array.from({ length: 60_000 }, (_, at) => `person${at}@example.com\n`).join('');
  const folder = tempFolder({ 'a.csv': PEOPLE, 'stop.csv': list });
  const progress = new RecordedProgress();
  const keeping = (rows) =>
    planned(
      folder,
      {
        steps: [
          { op: 'suppress', list: { path: 'stop.csv' }, columns: ['email'] },
          { op: 'truncate', rows },
        ],
      },
      { progress },
    );
  await keeping(5);
  expect([removed(await keeping(2)), progress.timesSaid(/^Reading stop/)]).toEqual([[3], 1]);
  fs.appendFileSync(path.join(folder, 'stop.csv'), 'ann@example.com\n');
  expect([removed(await keeping(2)), progress.timesSaid(/^Reading stop/)]).toEqual([[1], 2]);
});
