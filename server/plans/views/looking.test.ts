import { expect, test } from 'vitest';
import { asItIs, planned } from '../../testing/plans.ts';
import { columnValues } from './column-values.ts';
import { diffPage } from './diff-page.ts';
import { searchFiles } from './search.ts';
import { tablePage } from './table-page.ts';

const FILES = {
  'a.csv':
    'Name,Email,Status\nZoë Müller,zoe@x.org,Active\nRob Ray,ask Pat,active \nZoe Again,ZOE@x.org,Gone\nCy,cy@x.org,\n',
  'b.csv': 'State;Name;Email\nInactive;Di Ray;di@x.org\nACTIVE;Ed;ed@x\n',
};
const dedupe = { op: 'dedupe', columns: ['Email'] };
const replace = { op: 'replace', find: 'Rob', with: 'Bob' };
const sort = { op: 'sort', by: [{ column: 'Name' }] };

test.each([[[dedupe]], [[dedupe, replace]], [[{ op: 'merge', output: 'all.csv' }, dedupe]]])(
  'counts the values that stay over all the files, after %j',
  async (steps) => {
    const { plan } = await planned(FILES, { sameColumns: [['Status', 'State']], steps });
    const valuesOf = (column) => columnValues(plan, { column, combined: steps[0].op === 'merge' }, asItIs);
    const items = [
      { value: 'Active', count: 3 },
      { value: 'Inactive', count: 1 },
    ];
    expect(valuesOf('Status')).toMatchObject({ rows: 5, blanks: 1, spaced: 1, items, isSample: false });
    expect(valuesOf('Email')).toMatchObject({
      kind: 'email',
      odd: { cells: 2, items: [{ value: 'ask Pat' }, { value: 'ed@x' }] },
    });
  },
);

test.each([[[dedupe]], [[replace]]])('leaves a footer out of the counts, after %j', async (steps) => {
  const { plan } = await planned(
    { 'a.csv': 'Email,Name\na@x.org,Rob\nb@x.org,Cy\nTotal,2\n' },
    { read: { footerRows: 1 }, steps },
  );
  expect(columnValues(plan, { column: 'Email', combined: false }, asItIs)).toMatchObject({
    rows: 2,
    odd: { cells: 0 },
  });
});

test.each([[[dedupe, replace]], [[dedupe, replace, sort]]])(
  'finds rows as they were and as they will be, after %j',
  async (steps) => {
    const { plan } = await planned(FILES, { steps });
    const page = { path: 'a.csv', offset: 0, limit: 9 };
    const found = (search, show = 'all') =>
      diffPage(plan, { ...page, show, search }, asItIs).items.map(({ sheetRow }) => sheetRow);
    expect([found('muller zoe'), found('rob'), found('bob'), found('nobody')]).toEqual([[2], [3], [3], []]);
    expect([found('zoe'), found('zoe', 'kept'), found('zoe', 'removed')]).toEqual([[2, 4], [2], [4]]);
    expect(tablePage(plan, { ...page, search: 'cy@' }, asItIs).rows).toEqual([['Cy', 'cy@x.org', '']]);
    expect(searchFiles(plan, { search: 'ray' }, asItIs).items).toEqual([
      { path: 'a.csv', rows: 1 },
      { path: 'b.csv', rows: 1 },
    ]);
  },
);
