import { expect, test } from 'vitest';
import { isBlank, loose } from './loose.ts';

test.each([
  [' Ann@Example.com\u00A0', '\u200Bann@example.com'],
  ['Zoë', 'ZOE\u0308'],
  ['ΟΔΟΣ', 'οδος'],
  ['МОСКВА', 'москва'],
  ['STRAẞE', 'straße'],
  ['Ann\u00A0Lee\u3000Jr', 'ann lee jr'],
  ['Email\r\nAddress', 'email\taddress'],
  ['="00123"', "'00123"],
  [' ="Ann" ', 'ann'],
  ["'+44 20", '+44\u202F20'],
])('takes %j for %j', (a, b) => {
  expect(loose(a)).toBe(loose(b));
});

test.each([
  ['Maße', 'Masse'],
  ['kır', 'kir'],
  ['İ', 'i'],
  ['é', 'e'],
  ['007', '7'],
  ['a b', 'ab'],
  ["'t Hart", 't Hart'],
  ['="a"&"b"', 'a"&"b'],
])('tells %j from %j', (a, b) => {
  expect(loose(a)).not.toBe(loose(b));
});

test('a character is blank exactly if its loose form is empty', () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter(isBlank)).toEqual(characters.filter((character) => loose(character) === ''));
});
