import { expect, test } from 'vitest';
import { asBytes } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';

const replacing = (content, options, name = 'a.csv') =>
  planned({ [name]: content }, { steps: [{ op: 'replace', ...options }] });
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  [
    'quotes a cell only when it must',
    '"id",town\r\n"007",Ely\r\n',
    { find: 'ely', with: 'Ely, Cambs' },
    '"id",town\r\n"007","Ely, Cambs"\r\n',
  ],
  ['keeps the quotes of a quoted cell', 'id,town\n1,"Ely"\n', { find: 'Ely', with: 'Rye' }, 'id,town\n1,"Rye"\n'],
  ['takes both texts literally', 'id,v\n1,a.b\n2,axb\n', { find: '.', with: '$&$1' }, 'id,v\n1,a$&$1b\n2,axb\n'],
  [
    'fills in groups of a regular expression',
    'id,v\n1,ab\n',
    { find: '(a)(b)', with: '$2$1', regex: true },
    'id,v\n1,ba\n',
  ],
  ['leaves the header and other columns', 'v,w\nv,v\n', { find: 'v', with: 'x', column: 2 }, 'v,w\nv,x\n'],
  [
    'keeps a row whose only cell is emptied',
    'email\na@x.test\nb@x.test\n',
    { find: 'a@x.test', with: '' },
    'email\n""\nb@x.test\n',
  ],
  [
    'finds an accent however it is composed',
    'id,v\n1,Zoe\u0308\n2,Zoe\n',
    { find: 'zoë', with: 'x' },
    'id,v\n1,x\n2,Zoe\n',
  ],
  ['writes in a code page', latin1('id;v\n1;Müller\n'), { find: 'ü', with: 'ö' }, latin1('id;v\n1;Möller\n')],
  ['writes in UTF-16', utf16('id\tv\r\n1\t上a\r\n'), { find: 'a', with: '下' }, utf16('id\tv\r\n1\t上下\r\n')],
])('%s', async (_, content, options, wanted) => {
  expect(await (await replacing(content, options)).apply()).toEqual({ 'a.csv': asBytes(wanted) });
});

test('adds to the end of matching lines, and shows the edit in the diff', async () => {
  const job = await replacing('keep\r\nERROR x\r\n', { find: 'error', with: ' !', at: 'end' }, 'a.log');
  expect(job.diff('a.log', 'changes')[1]).toMatchObject({
    change: 'edited',
    before: ['ERROR x'],
    cells: ['ERROR x !'],
    step: 0,
  });
  expect(await job.apply()).toEqual({ 'a.log': 'keep\r\nERROR x !\r\n' });
});

test('blocks text that the encoding cannot hold, even if the file shows its encoding only far below', async () => {
  const job = await replacing(latin1(`id,v\n1,x\n${'2,plain\n'.repeat(100_000)}3,café\n`), { find: 'x', with: '上' });
  expect(job.item('a.csv')).toMatchObject({ status: 'blocked', problem: { code: 'cannot-encode', line: 2 } });
});

test('blocks an edit that would destroy bad bytes', async () => {
  const job = await planned(
    { 'a.csv': latin1('id,v\n1,x\xFF\n') },
    { read: { encoding: 'utf-8' }, steps: [{ op: 'replace', find: 'x', with: 'y' }] },
  );
  expect(job.item('a.csv').problem.code).toBe('cannot-encode');
});
