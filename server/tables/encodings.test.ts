import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../testing/seed.ts';
import { codecFor, NOT_ASCII } from './encodings.ts';

test.each([
  ['utf-8', 'é😀', 'c3a9f09f9880'],
  ['utf-16le', '\ufeffa上', 'fffe61000a4e'],
  ['utf-16be', '\ufeffa上', 'feff00614e0a'],
  ['windows-1252', '€’é\x81', '8092e981'],
  ['macintosh', 'éü', '8e9f'],
  ['windows-1251', 'Яя', 'dfff'],
  ['ibm850', 'éü', '8281'],
  ['shift_jis', 'ポ表ｱ', '837c955cb1'],
  ['gbk', '中', 'd6d0'],
  ['gb18030', '😀', '9439fc36'],
  ['big5', '功', 'a55c'],
  ['euc-kr', '김똠', 'b1e88c63'],
])('%s reads and writes %s', (label, text, hex) => {
  const padded = Buffer.from(`2020${hex}2020`, 'hex');
  expect(codecFor(label).decode(padded, 2, padded.length - 2)).toBe(text);
  expect(codecFor(label).encode(text)?.toString('hex')).toBe(hex);
});

test.each([
  ['windows-1252', 'ł'],
  ['shift_jis', '한'],
  ['gbk', '😀'],
  ['utf-8', '\ud83d'],
])('%s says that it cannot hold %j', (label, text) => {
  expect(codecFor(label).encode(`a${text}`)).toBeUndefined();
});

test('another label for an encoding gives its standard name', () => {
  expect(['Latin1', 'sjis', 'UTF8'].map((label) => codecFor(label).name)).toEqual([
    'windows-1252',
    'shift_jis',
    'utf-8',
  ]);
});

test.each(['klingon', 'iso-2022-jp', 'constructor'])('%s is refused', (label) => {
  expect(() => codecFor(label)).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ code: 'invalid-recipe' }) }),
  );
});

test.each(['utf-16le', 'utf-16be', 'shift_jis', 'gb18030', 'big5', 'euc-kr'])(
  'the mask of %s shows the ASCII characters and nothing else',
  (label) => {
    const codec = codecFor(label);
    const characters = [...',|\\"\nAz5上Ģポ表ｱ功四會億똠😀'].filter((character) => codec.encode(character));
    const encoded = (text: string) => codec.encode(text) as Buffer;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...characters)), (text) => {
        const bytes = encoded(text.join(''));
        const mask = Buffer.alloc(bytes.length / codec.unitBytes);
        codec.maskInto?.(bytes, bytes.length, mask);
        const expected = text.flatMap((character) =>
          character < '\x80'
            ? character.charCodeAt(0)
            : Array(encoded(character).length / codec.unitBytes).fill(NOT_ASCII),
        );
        expect([...mask]).toEqual(expected);
      }),
    );
  },
);
