import { expect, test } from 'vitest';
import { parseNumber, parseWholeNumber } from './format.ts';

test.each(['10000', '10,000', '10.000', '10 000', '10’000', ' 10000 '])('reads “%s” as ten thousand', (text) => {
  expect(parseWholeNumber(text)).toBe(10_000);
});

test.each(['1.5', '1,50', '', 'ten', '1e3'])('does not take “%s” for a whole number', (text) => {
  expect(parseWholeNumber(text)).toBeUndefined();
});

test.each([
  ['1.5', '.', 1.5],
  ['1,5', '.', 1.5],
  ['.5', ',', 0.5],
  ['2.', '.', 2],
  ['0,250', '.', 0.25],
  ['1,500', '.', 1500],
  ['1,500', ',', 1.5],
  ['1 500', ',', 1500],
  ['.', '.', undefined],
  ['1.5 MB', '.', undefined],
])('reads “%s”, where the decimal mark is “%s”, as %s', (text, point, number) => {
  expect(parseNumber(text, point)).toBe(number);
});
