import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { codecFor } from '../encodings.ts';
import { detectLayout, settleEncoding } from './layout.ts';
import { readText } from './text.ts';

const encoded = (text: string, encoding: string) => codecFor(encoding).encode(text) as Buffer;
const saved = (...parts: Buffer[]) => path.join(tempFolder({ 'a.csv': Buffer.concat(parts) }), 'a.csv');
const detect = (...parts: Buffer[]) => detectLayout(saved(...parts), 'a.csv', {});
const tableOf = (names: string) =>
  `id|name\r\n${names
    .split(' ')
    .map((name, row) => `${row}|${name}\r\n`)
    .join('')}`;
const FILLER = Buffer.from('1,plain\n'.repeat(100_000));

const SAMPLES = [
  ['utf-8', 'Müller 山田'],
  ['utf-16le', 'Müller 上 Ģ'],
  ['utf-16be', 'Müller 上 Ģ'],
  ['windows-1252', 'Müller José Søren François O’Brien Conceição 5€'],
  ['macintosh', 'Müller Schäfer Renée García'],
  ['iso-8859-15', 'cœur sœur Hélène 5€ 12€'],
  ['ibm850', 'Müller Schäfer Köln Straße'],
  ['windows-1250', 'Dvořák Černý Šťastný Němec Růžička'],
  ['iso-8859-2', 'Wiśniewski Dąbrowski Woźniak Łukasz'],
  ['windows-1254', 'Yılmaz Şahin Doğan Aydın Çelik'],
  ['windows-1257', 'Bērziņš Kalniņš Ozoliņa Jānis'],
  ['windows-1251', 'Иванов Смирнова Кузнецов'],
  ['windows-1251', 'ИВАНОВ СМИРНОВА КУЗНЕЦОВ'],
  ['koi8-r', 'Иванов Смирнова Кузнецов'],
  ['windows-1253', 'Παπαδόπουλος Νικολάου Γεωργίου'],
  ['windows-1255', 'כהן לוי מזרחי אברהם ירושלים'],
  ['windows-1256', 'محمد القاهرة فاطمة'],
  ['windows-874', 'สมชาย กรุงเทพมหานคร'],
  ['shift_jis', 'ポール 山田 表 さくら'],
  ['euc-jp', 'ポール 山田 表 さくら'],
  ['gbk', '王伟 张敏 北京市 刘洋'],
  ['big5', '許功蓋 陳四 台北市'],
  ['euc-kr', '김민준 이서연 서울'],
];

test.each(SAMPLES)('recognises %s with no mark in %s', (encoding, names) => {
  const layout = detect(encoded(tableOf(names), encoding));
  expect(layout).toMatchObject({
    encoding,
    encodingSettled: true,
    markBytes: 0,
    columns: ['id', 'name'],
    lineEnd: '\r\n',
  });
});

test.each([
  ['utf-8', 3],
  ['utf-16le', 2],
  ['utf-16be', 2],
])('a mark proves %s', (encoding, markBytes) => {
  const dataStart = { offset: encoded('\ufeffid\n', encoding).length, line: 2, sheetRow: 2 };
  expect(detect(encoded('\ufeffid\n1\n', encoding))).toMatchObject({ encoding, markBytes, columns: ['id'], dataStart });
});

test.each(['café', 'MÜLLER', 'Zoë', '£5', 'Åsa', 'don’t', 'Muñoz', 'São', '20°C'])(
  'takes the one word %s as windows-1252',
  (word) => {
    expect(detect(encoded(tableOf(word), 'windows-1252')).encoding).toBe('windows-1252');
  },
);

test('shows both readings where the encoding is a close call', () => {
  expect(detect(encoded(tableOf('Marín'), 'macintosh')).doubts).toEqual([expect.stringMatching(/Mar’n.*Marín/)]);
});

test('leaves the encoding open until the first accent, however late', () => {
  const location = saved(FILLER, encoded('2,café\n', 'windows-1252'));
  expect(detectLayout(location, 'a.csv', {})).toMatchObject({ encoding: 'utf-8', encodingSettled: false });
  expect(settleEncoding(location, 0)).toEqual({ encoding: 'windows-1252', doubts: [] });
});

test('reads UTF-8 whose only bad byte comes long before its accents', () => {
  expect(detect(Buffer.from('1,x\xff\n', 'latin1'), FILLER, Buffer.from('2,Zoë\n3,Renée\n')).encoding).toBe('utf-8');
});

test('is not misled by a character that the end of a read cuts in two', () => {
  for (const padding of ['', 'a', 'aa'])
    expect(detect(Buffer.from(padding + '上'.repeat(50_000))).encoding).toBe('utf-8');
});

test('says so when a file mixes two encodings', () => {
  const layout = detect(encoded(tableOf('Müller Schäfer Köln Renée'), 'windows-1252'), Buffer.from('9|Zoë\r\n'));
  expect(layout.doubts).toEqual([expect.stringContaining('“Zoë” is read as “ZoÃ«”')]);
});

describe('readText', () => {
  test.each([
    ['utf-8', 'é上😀'],
    ['utf-16le', 'a😀'],
    ['utf-16be', 'a😀'],
    ['shift_jis', 'ポ表a'],
    ['gb18030', '😀中5'],
  ])('cuts no character of %s between pieces', (encoding, word) => {
    for (const padding of ['', 'a', 'aa', 'aaa', 'aaaa']) {
      const text = padding + word.repeat(70_000);
      const pieces = [...readText(saved(encoded(text, encoding)), 'a.csv', { encoding })];
      expect(pieces.length).toBeGreaterThan(1);
      expect(pieces.join('') === text && !pieces.some((piece) => /\p{Surrogate}/u.test(piece))).toBe(true);
    }
  });

  test('leaves out the mark', () => {
    expect([...readText(saved(encoded('\ufeffcafé', 'utf-16be')), 'a.csv')]).toEqual(['café']);
  });

  test('decodes a late accent', () => {
    expect([...readText(saved(FILLER, encoded('café', 'windows-1252')), 'a.csv')].at(-1)).toMatch(/café$/);
  });
});
