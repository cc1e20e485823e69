import { expect, it } from 'vitest';
import { changedColumns, inColumns } from './shown-columns.ts';

const page = {
  sourceColumns: ['id', 'note', 'name', 'town', 'email'],
  columns: ['email', 'id', 'Who', 'town', 'Tag'],
  columnOrigins: [4, 0, 2, 3, null],
};
const shown = changedColumns(page, true);

it('marks the columns that go, come, move and are renamed', () => {
  expect(shown.map(({ name, mark }) => `${name} ${mark?.words ?? 'stays'}`)).toEqual([
    'email moved',
    'id stays',
    'Who was name',
    'town stays',
    'Tag new',
    'note removed',
  ]);
});

it('puts a removed row’s cells under the result’s headings', () => {
  const removed = { change: 'removed', cells: ['1', 'x', 'Ann', 'Ely', 'a@x.org'], keyColumns: [4] };
  expect(inColumns(removed, shown)).toMatchObject({ cells: ['a@x.org', '1', 'Ann', 'Ely', '', 'x'], keyColumns: [0] });
});
