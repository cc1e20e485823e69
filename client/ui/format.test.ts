import { expect, test } from 'vitest';
import { parseWholeNumber } from './format.ts';

test.each(['10000', '10,000', '10.000', '10 000', '10’000', ' 10000 '])('reads “%s” as ten thousand', (text) => {
  expect(parseWholeNumber(text)).toBe(10_000);
});

test.each(['1.5', '1,50', '', 'ten', '1e3'])('does not take “%s” for a whole number', (text) => {
  expect(parseWholeNumber(text)).toBeUndefined();
});
