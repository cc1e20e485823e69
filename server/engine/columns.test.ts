import { expect, test } from 'vitest';
import { diffPage } from '../plans/index.ts';
import { asBytes } from '../testing/folders.ts';
import { latin1, utf16 } from '../testing/outputs.ts';
import { asItIs, planned } from '../testing/plans.ts';

const pick = (...columns) => ({ op: 'pick', columns });
const drop = (...columns) => ({ op: 'drop', columns });
const label = (column, name) => ({ op: 'label', column, name });
const dedupe = (...columns) => ({ op: 'dedupe', columns });

test.each([
  [
    'moves cells as they are written',
    'id,"name",x\r\n007,"Lee, Ann",1\n\n8,Bob,"y\nz"',
    [pick('name', 'id')],
    '"name",id\r\n"Lee, Ann",007\n\nBob,8',
  ],
  [
    'writes new text in the file’s own way',
    latin1('Nom;Ville\nZoé;Nîmes\n'),
    [pick({ column: 'Nom', name: 'Prénom' }, { name: 'Tags', value: 'été;26' })],
    latin1('Prénom;Tags\nZoé;"été;26"\n'),
  ],
  [
    'keeps UTF-16 and its mark',
    utf16('a\tb\r\n1\té\r\n'),
    [pick('b', { name: 'c', value: 'ü' }, 'a')],
    utf16('b\tc\ta\r\né\tü\t1\r\n'),
  ],
  [
    'keeps the titles above the header',
    'Sales for May\n\nid,name,town\n1,Ann,Ely\n2,Bob,Rye\n',
    [drop('name'), label('town', 'City, UK')],
    'Sales for May\n\nid,"City, UK"\n1,Ely\n2,Rye\n',
  ],
  ['keeps a row whose only cell is empty', 'id,name\n1,\n2,Bob\n', [drop('id')], 'name\n""\nBob\n'],
  [
    'fills a short row, and leaves extra cells under no column',
    'id,name,town\n1,Ann,Ely\n2\n3,Cy,Ayr,more\n4,Di,Rye\n',
    [drop('name')],
    'id,town\n1,Ely\n2,\n3,Ayr,more\n4,Rye\n',
  ],
  ['reshapes a file that is only a header', 'id,name', [pick('name', { name: 'new', value: 'x' })], 'name,new'],
  [
    'gives a blank heading to a fixed column with no name',
    'id,name\n1,Ann\n',
    [pick('id', { name: '', value: 'x' })],
    'id,\n1,x\n',
  ],
  [
    'takes a column twice, and edits one of the two',
    'id,name\n1,Rob\n',
    [pick('name', { column: 'name', name: 'short' }), { op: 'replace', find: 'ob', with: '.', column: 'short' }],
    'name,short\nRob,R.\n',
  ],
  [
    'lets later steps use the new columns',
    'id,name\n1,Rob\n2,rob\n3,Cy\n',
    [pick({ column: 'name', name: 'Who' }, 'id'), dedupe('Who'), { op: 'sort', by: [{ column: 1 }] }],
    'Who,id\nCy,3\nRob,1\n',
  ],
])('%s', async (_, before, steps, after) => {
  const job = await planned({ 'a.csv': before }, { steps });
  expect(await job.apply()).toEqual({ 'a.csv': asBytes(after) });
  expect(await job.undo()).toEqual({ 'a.csv': asBytes(before) });
});

test('plain lines that gain a column become a table, with a header if every column is named', async () => {
  const steps = [pick({ column: 1, name: 'Name' }, { name: 'Tag', value: 'new' })];
  const job = await planned({ 'a.txt': 'Lee, Ann\nBob\n' }, { read: { format: 'lines' }, steps });
  expect(await job.apply()).toEqual({ 'a.txt': 'Name,Tag\n"Lee, Ann",new\nBob,new\n' });
});

test('an accent far down the file decides how a new heading is written', async () => {
  const rows = `${'1,plain\n'.repeat(200_000)}2,Zoé Müller à Nîmes\n`;
  const job = await planned({ 'a.csv': latin1(`id,name\n${rows}`) }, { steps: [label('name', 'Prénom')] });
  expect((await job.apply())['a.csv'] === asBytes(latin1(`id,Prénom\n${rows}`))).toBe(true);
});

test('columns that are as asked already leave the file unchanged', async () => {
  const job = await planned({ 'a.csv': 'id,name\n1,Ann\n' }, { steps: [pick('id', 'name'), label('id', 'id')] });
  expect(job.item('a.csv').status).toBe('unchanged');
});

test.each([
  ['a column that an earlier step dropped', {}, [drop('name'), dedupe('name')], 'has no column called “name”'],
  ['dropping every column', {}, [drop('id', 'name')], 'No column of a.csv would be left'],
  ['renaming one column of a file without a header', { header: false }, [label(1, 'No')], 'Give every column a name'],
  ['text that the encoding cannot hold', { encoding: 'windows-1252' }, [label('name', '名前')], 'cannot hold “名前”'],
])('blocks the file for %s', async (_, read, steps, words) => {
  const job = await planned({ 'a.csv': 'id,name\n1,Ann\n' }, { read, steps });
  expect(job.item('a.csv')).toMatchObject({ status: 'blocked', problem: { message: expect.stringContaining(words) } });
});

test('the diff has the result’s columns, and names a removed row’s column as its step knew it', async () => {
  const steps = [pick({ column: 'name', name: 'Who' }, { name: 'n', value: '1' }, 'id'), dedupe('Who')];
  const { plan } = await planned({ 'a.csv': 'id,x,name\n1,a,Rob\n2,b,rob\n' }, { steps });
  expect(diffPage(plan, { path: 'a.csv', show: 'all', offset: 0, limit: 9 }, asItIs)).toMatchObject({
    columns: ['Who', 'n', 'id'],
    sourceColumns: ['id', 'x', 'name'],
    columnOrigins: [2, null, 0],
    items: [
      { change: 'kept', cells: ['Rob', '1', '1'] },
      { change: 'removed', cells: ['2', 'b', 'rob'], reason: 'Same Who as row 2', keyColumns: [2] },
    ],
  });
});

const EMAILS = [['Email', 'E-mail', 'Email Address']];

test('any name of a group finds the others, in files and lists, and no header changes', async () => {
  const files = {
    'a.csv': 'Name,Email\nAnn,ann@example.com\n',
    'b.csv': 'E-mail,Town\nANN@example.com,Ely\nbob@example.com,Rye\ncy@example.com,Ayr\n',
    'stop.csv': 'Email Address,When\ncy@example.com,May\n',
  };
  const suppress = { op: 'suppress', list: { path: 'stop.csv' }, columns: ['Email Address'] };
  const job = await planned(files, { sameColumns: EMAILS, steps: [suppress, { ...dedupe('email'), across: 'all' }] });
  expect(await job.apply()).toEqual({ ...files, 'b.csv': 'E-mail,Town\nbob@example.com,Rye\n' });
});

test('in a file with two names of a group, each finds its own column', async () => {
  const job = await planned({ 'a.csv': 'Email,E-mail\na,b\n' }, { sameColumns: EMAILS, steps: [drop('E-mail')] });
  expect(await job.apply()).toEqual({ 'a.csv': 'Email\na\n' });
});
