import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inNaturalOrder } from '../sources/natural-order.ts';
import { nameKey, safeName, splitName, whyInvalid } from './checks.ts';

it.each([
  ['a.txt', '.txt'],
  ['data.tar.gz', '.tar.gz'],
  ['lane.1.fq.gz', '.fq.gz'],
  ['log.2021.gz', '.gz'],
  ['v1.2 notes', ''],
  ['bill 03.04.2021', ''],
  ['disk.001', '.001'],
  ['a.7z', '.7z'],
  ['README', ''],
])('gives %s the extension “%s”', (name, extension) => {
  expect(splitName(name)).toEqual({ stem: name.slice(0, name.length - extension.length), extension });
});

it.each([
  '',
  '.txt',
  ' .txt',
  '..',
  'a/b',
  'a\\b',
  'a:b',
  'a\n',
  'a.',
  'a ',
  'AUX.csv',
  'com1.tar.gz',
  'é'.repeat(128),
])('refuses the name %j', (name) => expect(whyInvalid(name)).toBeDefined());

it.each(['auxiliary.csv', 'com10', 'a'.repeat(255), '😀.txt'])('accepts the name %s', (name) => {
  expect(whyInvalid(name)).toBeUndefined();
});

it('gives one key to names that differ only in case and composition', () => {
  expect(nameKey('CAFE\u0301.TXT')).toBe(nameKey('café.txt'));
  expect(nameKey('cafe.txt')).not.toBe(nameKey('café.txt'));
});

it('makes a valid, visible name of any value', () => {
  expect(['', ' . ', 'a/b', 'nul', '..x'].map(safeName)).toEqual(['blank', 'blank', 'a_b', 'nul_', 'x']);
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (text) => {
      expect(whyInvalid(safeName(text))).toBeUndefined();
    }),
  );
});

it('orders names as people do, a folder’s own files first', () => {
  const paths = [
    'école',
    'Scan.pdf',
    'Scan 2.pdf',
    'scan 03.pdf',
    'Scan 10.pdf',
    'z',
    'a/z',
    'a/b/a',
    'a 2/a',
    'a 10/a',
  ];
  expect(inNaturalOrder(paths.toReversed())).toEqual(paths);
});
