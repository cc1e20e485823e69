import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LIMITS } from '../../../shared/limits.ts';
import type { RuleInput } from '../../../shared/recipe/rules.ts';
import { tempFolder } from '../../testing/folders.ts';
import { photoTaken, placeIn } from '../../testing/placing.ts';
import { selfNamed } from '../../testing/sources.ts';

const renameIn = (folder: string, ...rules: RuleInput[]) => placeIn(folder, [{ op: 'rename', rules }]);

const CASES: [string, RuleInput | RuleInput[], Record<string, string>][] = [
  ['replaces literally and in any case', { rule: 'replace', find: 'a.', with: '$&' }, { 'A.1a.2.txt': '$&1$&2.txt' }],
  ['can mind case', { rule: 'replace', find: 'a', with: 'b', matchCase: true }, { 'Aa.txt': 'Ab.txt' }],
  [
    'finds any composition and kind of space, and leaves other names as they are written',
    { rule: 'replace', find: '^é (\\d)', with: '$1', regex: true },
    { 'e\u0301\u00A01.txt': '1.txt', 'e\u0301x.txt': 'stays' },
  ],
  [
    'takes an extension with or without its dot',
    { rule: 'replace', find: '.jpeg', with: '.jpg', part: 'extension' },
    { 'jpeg.jpeg': 'jpeg.jpg' },
  ],
  [
    'does not take added text for an extension',
    [
      { rule: 'add', text: '.old', at: 'end' },
      { rule: 'case', to: 'upper' },
    ],
    { readme: 'README.OLD' },
  ],
  [
    'removes whole characters, and blocks a name with none left',
    { rule: 'remove', count: 2, from: 'end' },
    { 'ae\u0301👍🏽.txt': 'a.txt', 'b.txt': 'blocked invalid-name' },
  ],
  ['writes titles', { rule: 'case', to: 'title' }, { "ann's 2ND_éclair.TXT": "Ann's 2nd_Éclair.TXT" }],
  [
    'reorders the parts that a name has',
    { rule: 'keepParts', separator: '_', parts: [3, 1] },
    { 'a_b_c.txt': 'c_a.txt', 'd_e.txt': 'd.txt', 'f.txt': 'stays' },
  ],
  [
    'shortens without ending in a space',
    { rule: 'shorten', max: 6 },
    { 'abcde fg': 'abcde', 'abcde.txt': 'ab.txt', 'a.sqlite3': 'blocked invalid-name' },
  ],
  ['counts down to plain numbers', { rule: 'increment', by: -1 }, { '9.txt': '8.txt', '10.txt': '9.txt' }],
  ['pads numbers', { rule: 'increment', by: 0, digits: 3 }, { '7.txt': '007.txt', '0012.txt': '012.txt' }],
  ['counts down to padded numbers', { rule: 'increment', by: -1 }, { '09.txt': '08.txt', '10.txt': '09.txt' }],
  [
    'counts exactly, and not below zero',
    { rule: 'increment', by: -1 },
    { '7 x12345678901234567891.mp3': '7 x12345678901234567890.mp3', '0.txt': 'blocked invalid-name' },
  ],
  [
    'fills in a template',
    { rule: 'template', text: '{folder} {n:2} {{{name}} {ext}', start: 9 },
    { 'x/a 2.txt': 'x/x 09 {a 2} txt.txt', 'x/a 10.txt': 'x/x 10 {a 10} txt.txt' },
  ],
  [
    'rewrites dates, keeps a serial number, and says what it made up',
    { rule: 'date', format: 'yyyyMMdd', year: 2021 },
    {
      'a 23 Apr 2021_0012.txt': 'a 20210423_0012.txt',
      'b 2020-11.txt': 'b 20201101.txt !no-match',
      'c 03.04.2021.txt': 'blocked ambiguous-date',
      'd Feb 29.txt': 'blocked unreadable-value',
      'e.txt': 'stays',
    },
  ],
  [
    'takes names from a list, and blocks a file that it names twice',
    { rule: 'map', list: { values: ['A.TXT\tx.csv ', 'b.txt\ty.txt', 'b.txt\tz.txt', 'c.txt\t'] } },
    { 'a.txt': 'x.csv', 'b.txt': 'blocked name-clash', 'c.txt': 'stays' },
  ],
];

it.each(CASES)('%s', async (_, rules, expected) => {
  expect(await renameIn(tempFolder(selfNamed(Object.keys(expected))), ...[rules].flat())).toEqual(expected);
});

it('takes a missing year, and {modified}, from the file', async () => {
  const folder = tempFolder({ 'Jul 04.jpg': '' });
  fs.utimesSync(path.join(folder, 'Jul 04.jpg'), new Date(2018, 0, 2), new Date(2018, 0, 2));
  const rules: RuleInput[] = [
    { rule: 'date', format: 'yyyy-MM-dd' },
    { rule: 'template', text: '{name} {modified:d MMM}' },
  ];
  expect(await renameIn(folder, ...rules)).toEqual({ 'Jul 04.jpg': '2018-07-04 2 Jan.jpg' });
});

it('names photos by when they were taken, and says which do not tell', async () => {
  const photo = photoTaken('2015:07:04 17:49:44');
  const folder = tempFolder({ 'a.jpg': photo, 'b.jpg': photo.subarray(0, 30), 'c.jpg': '', 'd.txt': 'plain text' });
  expect(await renameIn(folder, { rule: 'template', text: '{taken:yyyy-MM-dd HHmm}' })).toEqual({
    'a.jpg': '2015-07-04 1749.jpg',
    'b.jpg': 'stays !no-match',
    'c.jpg': 'stays !no-match',
    'd.txt': 'stays !no-match',
  });
});

it('finds the date at the far end of a TIFF', async () => {
  const tiff = Buffer.alloc(300_100);
  tiff.write('4d4d002a000493e0', 'hex');
  tiff.write(
    '0001 8769 0004 00000001 000493f2 00000000 0001 9003 0002 00000014 00049404'.replaceAll(' ', ''),
    300_000,
    'hex',
  );
  tiff.write('2015:07:04 17:49:44', 300_036);
  const placed = await renameIn(tempFolder({ 'a.tif': tiff }), { rule: 'template', text: '{taken}' });
  expect(placed).toEqual({ 'a.tif': '2015-07-04.tif' });
});

it('names a file after a whole word in it, however far in', async () => {
  const folder = tempFolder({
    'a.txt': 'NOINV-1 invoice (INV-2021/4). INV-9',
    'b.txt': `${'x\n'.repeat(128 * 1024 - 3)}INV-123456`,
    'c.txt': 'nothing',
  });
  const expected = { 'a.txt': 'INV-2021_4.txt', 'b.txt': 'INV-123456.txt', 'c.txt': 'stays !no-match' };
  expect(await renameIn(folder, { rule: 'content', startsWith: 'INV-' })).toEqual(expected);
  expect(await renameIn(folder, { rule: 'content', regex: '\\bINV-(\\d+)' })).toMatchObject({ 'a.txt': '2021.txt' });
});

it.each<RuleInput>([
  { rule: 'replace', find: '(a+)+$', with: '', regex: true },
  { rule: 'content', regex: '(a+)+$' },
])('stops a runaway pattern in the rule $rule', async (rule) => {
  const { patternSeconds } = LIMITS;
  onTestFinished(() => void Object.assign(LIMITS, { patternSeconds }));
  Object.assign(LIMITS, { patternSeconds: 0.05 });
  const folder = tempFolder(selfNamed([`${'a'.repeat(60)}!.txt`]));
  await expect(renameIn(folder, rule)).rejects.toMatchObject({ problem: { code: 'slow-pattern' } });
});

it('refuses a token that means nothing, and a list with one column', async () => {
  const folder = tempFolder({ 'a.txt': '' });
  await expect(renameIn(folder, { rule: 'template', text: '{nmae}' })).rejects.toThrow('{nmae}');
  await expect(renameIn(folder, { rule: 'map', list: { values: ['a.txt'] } })).rejects.toThrow('two columns');
});
