import { expect, test } from 'vitest';
import { readSheet, rowsXml, savedXlsx } from '../../testing/workbooks.ts';

const COVER = [['Member list 2026'], [], ['Fill in the next sheet.']];
const PEOPLE = [
  ['Name', 'Town'],
  ['Ann', 'Ely'],
];
const ADDRESSES = [['Email'], ['ann@example.com']];

test.each([
  ['passes over a cover', { Cover: COVER, People: PEOPLE }, 0, { sheet: 'People', covers: ['Cover'], otherTables: [] }],
  ['names the other tables', { A: COVER, B: PEOPLE, C: COVER, D: ADDRESSES }, 3, { sheet: 'B', otherTables: ['D'] }],
  [
    'takes a short list for no cover',
    { List: ADDRESSES, People: PEOPLE },
    1,
    { sheet: 'List', otherTables: ['People'] },
  ],
  [
    'takes six lines for no cover',
    { Names: [...'abcdef'].map((name) => [name]), People: PEOPLE },
    1,
    { sheet: 'Names' },
  ],
  ['takes numbers for no cover', { Ids: [['Id'], ['00123']], People: PEOPLE }, 1, { sheet: 'Ids' }],
  ['stays on the active sheet against one column', { A: COVER, B: ADDRESSES }, 0, { sheet: 'A', otherTables: ['B'] }],
  ['goes to one column that is active', { A: COVER, B: ADDRESSES }, 1, { sheet: 'B', covers: ['A'] }],
  ['keeps a cover that has no table after it', { A: COVER, B: COVER }, 1, { sheet: 'A', covers: [], otherTables: [] }],
])('%s', async (_, book, activeTab, expected) => {
  const sheets = Object.entries(book).map(([name, rows]) => ({ name, rows: rowsXml(rows) }));
  expect(await readSheet(await savedXlsx({ sheets, activeTab }))).toMatchObject(expected);
});

test('reads a cover that is asked for, and has nothing to say of the other sheets', async () => {
  const file = await savedXlsx({ sheets: [{ rows: rowsXml(COVER) }, { rows: rowsXml(PEOPLE) }] });
  const { sheet, otherTables } = await readSheet({ ...file, sheet: 1 });
  expect([sheet, otherTables]).toEqual(['Sheet1', undefined]);
});
