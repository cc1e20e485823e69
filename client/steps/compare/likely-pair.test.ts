import { expect, test } from 'vitest';
import { likelyPair } from './likely-pair.ts';

test.each([
  ['November.csv', 'December.csv'],
  ['stock_dec.xlsx', 'stock_jan.xlsx'],
  ['Jan 2026.csv', 'Dec 2026.csv'],
  ['May 2025.csv', 'April 2026.csv'],
  ['prices old.csv', 'prices new.csv'],
  ['marketing 1.csv', 'marketing 2.csv'],
])('%s comes before %s', (before, after) => {
  expect(likelyPair([before, after].sort(), false)).toEqual([before, after]);
});

test('does not pick two of three', () => {
  expect(likelyPair(['a.csv', 'b.csv', 'c.csv'], false)).toEqual(['', '']);
});
