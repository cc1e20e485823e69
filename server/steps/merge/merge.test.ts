import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { latin1, newBytes, newPaths, shownRows, utf16, workbookOf } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { readSheet, savedWorkbook } from '../../testing/workbooks.ts';

const MERGE = { op: 'merge', output: 'all.csv' } as const;
const merge = (files, options = {}, recipe = {}) => planned(files, { ...recipe, steps: [{ ...MERGE, ...options }] });
const merged = async (files, options = {}, recipe = {}) => newBytes(await merge(files, options, recipe), 'all.csv');

test('copies rows byte for byte where the files agree, and ends a row that had no line end', async () => {
  const files = { 'a.csv': 'id,v\r\n"1",a\n\r\n2,"b"', 'b.csv': '"ID",v\r\n3, c ,extra\r\n4,d', 'empty.csv': '' };
  expect(String(await merged(files))).toBe('id,v\r\n"1",a\n2,"b"\r\n3, c ,extra\r\n4,d');
});

test('writes in the first file’s format, below its titles', async () => {
  const job = await merge({ 'a.csv': utf16('sep=;\r\nid;v\r\n1;é\r\n'), 'b.csv': 'v,id,new\n"x;y",2,ß\n' });
  expect(newBytes(job, 'all.csv')).toEqual(utf16('sep=;\r\nid;v;new\r\n1;é;\r\n2;"x;y";ß\r\n'));
  expect(shownRows(job, 'all.csv')).toEqual([
    ['1', 'é', ''],
    ['2', 'x;y', 'ß'],
  ]);
});

test('turns to UTF-8 with a mark only for text that the first encoding cannot hold', async () => {
  const first = latin1('id,name\n1,Zoë Müller\n');
  expect(await merged({ 'a.csv': first, 'b.csv': 'id,name\n2,René\n' })).toEqual(
    latin1('id,name\n1,Zoë Müller\n2,René\n'),
  );
  expect(String(await merged({ 'a.csv': first, 'b.csv': 'id,name\n2,Ωμέγα\n' }))).toBe(
    '\uFEFFid,name\n1,Zoë Müller\n2,Ωμέγα\n',
  );
  expect(String(await merged({ 'Ω.csv': first }, { sourceColumn: 'file' }))).toBe(
    '\uFEFFid,name,file\n1,Zoë Müller,Ω.csv\n',
  );
});

test('finds an encoding that shows only late in the first file', async () => {
  const rows = `${'1,plain\n'.repeat(20_000)}2,Zoë Müller\n`;
  const bytes = await merged({ 'a.csv': latin1(`id,name\n${rows}`), 'b.csv': 'id,name\n3,René\n' });
  expect(bytes.equals(latin1(`id,name\n${rows}3,René\n`))).toBe(true);
});

test('adds a mark when accents that Excel could read join a file of plain ASCII', async () => {
  const first = 'id,name\n1,Ann\n';
  expect(String(await merged({ 'a.csv': first, 'b.csv': latin1('id,name\n2,Zoë Müller\n') }))).toBe(
    `\uFEFF${first}2,Zoë Müller\n`,
  );
  expect(String(await merged({ 'a.csv': first, 'b.csv': 'id,name\n2,Zoë\n' }))).toBe(`${first}2,Zoë\n`);
});

test('keeps bytes that are not valid when it moves their cell', async () => {
  const files = { 'a.csv': 'id,v\n1,a\n', 'b.csv': latin1('v,id\nx\xff,2\n') };
  expect(await merged(files, {}, { read: { encoding: 'utf-8' } })).toEqual(latin1('id,v\n1,a\n2,x\xff\n'));
});

test('keeps columns of one name apart, and puts surplus cells under no column', async () => {
  const files = { 'a.csv': 'id,tel,tel\n1,a,b\n2,c,d,e\n3,f,g\n', 'b.csv': 'tel,town,tel\nx,Ely,y\n' };
  expect(String(await merged(files, { sourceColumn: 'file' }))).toBe(
    'id,tel,tel,town,file\n1,a,b,,a.csv\n2,c,d,,a.csv,e\n3,f,g,,a.csv\n,x,y,Ely,b.csv\n',
  );
});

test('points out columns that only some files have', async () => {
  const job = await merge({ 'a.csv': 'id,v\n1,a\n', 'b.csv': 'id,v,town\n2,b,Ely\n', 'c.csv': 'id,v\n' });
  expect(job.item('all.csv')).toMatchObject({
    warnings: [{ code: 'partial-columns' }],
    report: { partialColumns: [{ name: 'town', files: 1, missingFrom: ['a.csv', 'c.csv'] }] },
  });
});

test('joins plain lines as they are, and quotes them once they become a table', async () => {
  const files = { 'a.txt': 'one, "1"\n\n', 'b.txt': 'two' };
  expect(String(await merged(files))).toBe('one, "1"\n\ntwo');
  expect(String(await merged(files, { sourceColumn: 'file' }))).toBe('"one, ""1""",a.txt\n,a.txt\ntwo,b.txt\n');
});

test('reads workbooks, and writes one if the name asks for it', async () => {
  const book = await workbookOf([
    ['id', 'name'],
    [1, 'Zoë'],
  ]);
  const files = { 'a.xlsx': book, 'b.csv': 'name;id\nBo;007\n' };
  expect(String(await merged(files))).toBe('\uFEFFid,name\n1,Zoë\n007,Bo\n');
  const job = await merge(files, { output: 'all.xlsx' });
  expect((await readSheet(savedWorkbook(newBytes(job, 'all.xlsx')))).csv).toBe('id,name\n1,Zoë\n007,Bo\n');
});

test('fails on a damaged file, and on a source column whose name is taken', async () => {
  await expect(merge({ 'a.csv': 'id,v\n1,a\n', 'b.csv': 'id,v\n2,"b\n' })).rejects.toMatchObject({
    problem: { code: 'unclosed-quote', line: 2 },
  });
  await expect(merge({ 'a.csv': 'id,File\n1,a\n' }, { sourceColumn: 'file' })).rejects.toThrow('already has a column');
});

const cell = fc.string({ unit: fc.constantFrom('a', 'B', 'é', '語', ',', ';', '"', '\n', ' ', '/'), maxLength: 4 });
const tables = fc.record({
  rows: fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 12 }),
  delimiter: fc.constantFrom(',', ';', '\t'),
  newline: fc.constantFrom('\n', '\r\n'),
  isUtf16: fc.boolean(),
  endsOpen: fc.boolean(),
  size: fc.integer({ min: 1, max: 5 }),
});

async function splitThenMerge(content, delimiter, how) {
  const read = { delimiter, quote: '"', escape: 'double', skipSpaces: false, header: true, skipRows: 0 } as const;
  const parts = await planned({ 't.csv': content }, { read, steps: [{ op: 'split', ...how }] });
  return merge(Object.fromEntries(newPaths(parts).map((path) => [path, newBytes(parts, path)])), {}, { read });
}

test('splitting and then merging gives back the rows', () =>
  fc.assert(
    fc.asyncProperty(tables, async ({ rows, delimiter, newline, isUtf16, endsOpen, size }) => {
      const text = Papa.unparse([['key', 'value'], ...rows], { delimiter, newline }) + (endsOpen ? '' : newline);
      const content = isUtf16 ? utf16(text) : Buffer.from(text);
      expect(newBytes(await splitThenMerge(content, delimiter, { rows: size }), 'all.csv')).toEqual(content);
      const byValue = shownRows(await splitThenMerge(content, delimiter, { column: 'key' }), 'all.csv');
      expect(byValue.map((cells) => JSON.stringify(cells)).sort()).toEqual(
        rows.map((cells) => JSON.stringify(cells)).sort(),
      );
    }),
    { numRuns: 30 },
  ));
