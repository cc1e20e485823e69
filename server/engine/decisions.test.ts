import { describe, expect, test } from 'vitest';
import { planned } from '../testing/plans.ts';

const ann = { Name: 'Ann', Email: 'ann@gmial.com' };
const correcting = (row, column, value) => ({ op: 'correct', cells: [{ row, column, value }] });
const fix = correcting(ann, 'Email', 'ann@gmail.com');
const dedupe = { op: 'dedupe', columns: ['Email'], across: 'all' };
const notesOf = (job) => job.plan.summary.notes.map(({ message }) => message);

describe('a correction', () => {
  test('follows its row to another place, file and heading, and later steps see it', async () => {
    const files = {
      'may.csv': 'E-mail;Name;Town\r\nann@gmail.com;"Annie";Ely\r\nann@gmial.com;Bo;\r\nann@gmial.com;Ann;\r\n',
    };
    const job = await planned(files, { sameColumns: [['Email', 'E-mail']], steps: [fix, { ...dedupe, keep: 'last' }] });
    expect(await job.apply()).toEqual({ 'may.csv': 'E-mail;Name;Town\r\nann@gmial.com;Bo;\r\nann@gmail.com;Ann;\r\n' });
    expect(notesOf(job)).toEqual([]);
  });

  test.each([
    'Name,Email\nAnne,ann@gmial.com\n',
    'Name,Email,Town\nAnn,ann@gmial.com,Ely\n',
    'Name,Email\nann@gmial.com,Ann\nBo,bo@x.org\n',
  ])('is named, and lands on no row of %j', async (text) => {
    const job = await planned({ 'a.csv': text }, { read: { header: true }, steps: [fix] });
    expect(job.item('a.csv').status).toBe('unchanged');
    expect(notesOf(job)).toEqual([expect.stringContaining('“ann@gmail.com” for “Ann, ann@gmial.com”')]);
  });

  test('reaches a new column of a sorted, combined file, whatever the files are called', async () => {
    const steps = [
      { op: 'merge', output: 'all.csv', sourceColumn: 'From' },
      { op: 'sort', by: [{ column: 'Name' }] },
      { op: 'pick', columns: ['Name', { name: 'Tag', value: 'new' }] },
      correcting(ann, 'Tag', 'old, gold'),
    ];
    const job = await planned(
      { 'a.csv': 'Name,Email\nZed,z@x.org\n', 'b.csv': 'Name,Email\nAnn,ann@gmial.com\n' },
      { steps },
    );
    expect((await job.apply())['all.csv']).toBe('Name,Tag\nAnn,"old, gold"\nZed,new\n');
  });

  test('fills a cell that a short row lacks', async () => {
    const job = await planned(
      { 'a.csv': 'Name,Email,Town\nAnn,ann@gmial.com\nBo,b@x.org,Rye\n' },
      { steps: [correcting(ann, 'Town', 'Ely')] },
    );
    expect(await job.apply()).toEqual({ 'a.csv': 'Name,Email,Town\nAnn,ann@gmial.com,Ely\nBo,b@x.org,Rye\n' });
  });
});

describe('a kept row', () => {
  const text = 'Name,Email\nAnn,ann@gmial.com\n';
  const files = { 'a.csv': text, 'b.csv': text, 'c.csv': text };
  const rowsOut = (job) => Object.keys(files).map((path) => job.item(path).rowsOut);

  test('is the one that was meant among identical rows, or else the first that would go', async () => {
    const keeping = (path) =>
      planned(files, { steps: [dedupe], keep: [{ row: ann, despite: 'dedupe', at: { path, sheetRow: 2 } }] });
    expect(rowsOut(await keeping('c.csv'))).toEqual([1, 0, 1]);
    expect(rowsOut(await keeping('last month.csv'))).toEqual([1, 1, 0]);
  });

  test('still goes once the person is on the list of those who unsubscribed', async () => {
    const suppress = { op: 'suppress', list: { values: [ann.Email] }, columns: ['Email'] };
    expect(
      rowsOut(await planned(files, { steps: [dedupe, suppress], keep: [{ row: ann, despite: 'dedupe' }] })),
    ).toEqual([0, 0, 0]);
  });

  test('needs a decision for each step that would remove it', async () => {
    const filter = (word) => ({ op: 'filter', action: 'remove', test: { contains: { values: [word] } } });
    const kept = { row: ann, despite: 'filter', at: { path: 'a.csv', sheetRow: 2 } };
    const keeping = (keep) => planned(files, { steps: [filter('gmial'), filter('Ann')], keep });
    expect([rowsOut(await keeping([kept])), rowsOut(await keeping([kept, kept]))]).toEqual([
      [0, 0, 0],
      [1, 0, 0],
    ]);
  });

  test('is named once it has changed', async () => {
    const job = await planned(files, { steps: [dedupe], keep: [{ row: { ...ann, Name: 'Anne' }, despite: 'dedupe' }] });
    expect(rowsOut(job)).toEqual([1, 0, 0]);
    expect(notesOf(job)[0]).toContain('“Anne, ann@gmial.com”');
  });
});

test('a file that lacks an optional column is warned about, and not blocked', async () => {
  const steps = [{ op: 'pick', columns: ['Town', 'Name'], optional: ['Town'] }];
  const job = await planned({ 'a.csv': 'Name,Email\nAnn,a@x.org\n' }, { steps });
  expect(job.item('a.csv').warnings).toMatchObject([{ code: 'partial-columns' }]);
  expect(await job.apply()).toEqual({ 'a.csv': 'Town,Name\n,Ann\n' });
});
