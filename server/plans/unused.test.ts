import { describe, expect, test } from 'vitest';
import type { List } from '../../shared/recipe/list.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { type Planned, planned } from '../testing/plans.ts';
import { selfNamed } from '../testing/sources.ts';

const notesOf = ({ plan }: Planned) => plan.summary.notes.map(({ message }) => message);

test('a move by a list says which entry chose each file, and what became of the other entries', async () => {
  const files = selfNamed(['order 12.pdf', 'order 57 2024-12-01.pdf', 'order 45.pdf']);
  const select = { nameInList: { values: ['12', '45', '99'] }, except: ['order 45.pdf'] };
  const job = await planned(files, { select, steps: [{ op: 'move', to: 'Picked' }] });
  expect(job.item('order 57 2024-12-01.pdf')?.chosenBy).toEqual(['12']);
  expect(job.plan.summary).toMatchObject({ passedOver: 1, unmatched: { entries: ['99'] } });
  expect(notesOf(job)).toEqual([
    expect.stringContaining('more than one file: “12” (2 files)'),
    expect.stringMatching(/unticked .*: “45”/),
  ]);
});

describe('a list of terms', () => {
  async function counted(name: string, list: string, fields: Partial<List> = {}) {
    const files = { 'log.txt': 'Ann sent 1001, 1001 and 1004\n', [name]: list };
    const job = await planned(files, { steps: [{ op: 'count', output: 'n.csv', terms: { path: name, ...fields } }] });
    return [(await job.apply())['n.csv'].trim().split('\r\n').slice(1), notesOf(job)];
  }
  const ORDERS = ['1001,2', '1002,0', '1004,1'];
  const TABLE = 'Customer,Order\nAnn,1001\nBo,1002\nCy,1004\n';

  test('of several columns says which one it used, unless that was chosen', async () => {
    expect(await counted('t.csv', TABLE)).toEqual([
      ['Ann,1', 'Bo,0', 'Cy,0'],
      ['t.csv has several columns, and only “Customer” is used.'],
    ]);
    expect(await counted('t.csv', TABLE, { column: 'order' })).toEqual([ORDERS, []]);
    await expect(counted('t.csv', TABLE, { column: 'Invoice' })).rejects.toMatchObject({
      problem: { code: 'unknown-column' },
    });
  });

  test.each([
    ['row.csv', '1001,1002,1004\n'],
    ['commas.txt', '1001,\n1002,\n1004\n'],
    ['commas.csv', '1001,\n1002,\n1004,\n'],
    ['second column.csv', ',1001\n,1002\n,1004\n'],
  ])('is used whole as %s', async (name, list) => {
    expect(await counted(name, list)).toEqual([ORDERS, []]);
  });
});

describe('duplicates across files', () => {
  const across: StepInput = { op: 'dedupe', columns: ['name'], across: 'all' };
  const files = { 'a.csv': 'name\nAnn\n', 'b.csv': 'name\nAnn\nCy\n' };

  test('are not removed in favour of a file whose name is in use', async () => {
    const steps: StepInput[] = [across, { op: 'copy', to: 'out' }];
    await expect(planned({ ...files, 'out/a.csv': '' }, { steps })).rejects.toMatchObject({
      problem: { code: 'name-clash', message: expect.stringContaining('duplicates of those in a.csv') },
    });
    expect((await planned({ ...files, 'out/b.csv': '' }, { steps })).item('b.csv')?.status).toBe('blocked');
  });

  test('nor of one that is in no group', async () => {
    const group = { by: 'prefix' as const, separator: ' ' };
    const grouped = { 'a 1.csv': files['a.csv'], 'b 1.csv': files['b.csv'], 'b 2.csv': 'name\nDi\n' };
    await expect(
      planned(grouped, { group, steps: [across, { op: 'merge', output: 'all {group}.csv' }] }),
    ).rejects.toMatchObject({ problem: { code: 'no-partner' } });
  });

  test('name a file that they empty', async () => {
    expect(notesOf(await planned({ ...files, 'c.csv': 'name\nCy\n', 'd.csv': 'name\n' }, { steps: [across] }))).toEqual(
      ['c.csv is emptied: none of its rows stay.'],
    );
  });
});

test('a combined file warns of a row whose values slip, but not of a separator after every row', async () => {
  const files = {
    'a.csv': 'id,name,age\n1,Ann,30\n2,Smith, Bob,20\n3,Di,40\n',
    'b.csv': 'id,name,age\n4,Cy,5,\n5,Ed,6,\n',
  };
  const job = await planned(files, { steps: [{ op: 'merge', output: 'all.csv' }] });
  expect(job.item('all.csv')?.warnings.filter(({ code }) => code === 'uneven-row')).toMatchObject([
    { message: expect.stringMatching(/^a.csv has a row .*2,Smith, Bob,20.* wrong columns/) },
  ]);
});

test('a comparison follows the two files that it names, and counts rows apart from cells', async () => {
  const files = { 'nov.csv': 'id,a,b\n1,x,x\n2,x,x\n', 'dec.csv': 'id,a,b,c\n1,y,y,y\n3,x,x,x\n', 'jan.csv': 'id\n' };
  const job = await planned(files, {
    steps: [{ op: 'compare', output: 'd.csv', by: 'rows', columns: ['id'], files: ['nov.csv', 'dec.csv'] }],
  });
  expect(job.item('d.csv')?.report).toMatchObject({
    changes: { added: 2, removed: 1, changed: 2 },
    rows: { added: 1, removed: 1, changed: 1 },
  });
  expect((await job.apply())['d.csv']).toMatch(/before \(nov.csv\),after \(dec.csv\)\r\n.*changed,1,a,x,y/s);
});

test('a list of the same name among the files, and a correction for a file that is gone, are named', async () => {
  const files = { 'a.csv': 'id\n1\n2\n', 'stop.csv': 'id\n3\n4\n', 'old/stop.csv': 'id\n1\n' };
  const job = await planned(files, {
    readByFile: { 'week 1.xlsx': { sheet: 'Orders' } },
    steps: [{ op: 'suppress', list: { path: 'old/stop.csv' } }],
  });
  expect(notesOf(job)).toEqual([
    expect.stringMatching(/^stop.csv is worked on/),
    expect.stringContaining('week 1.xlsx'),
  ]);
});
