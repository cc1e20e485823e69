import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replacedInLong } from './long-replace.ts';

const patterns = [
  /a/g,
  /(a)(b)?/gi,
  /(?<n>b+)|(c)/gu,
  /x*/gu,
  /^|$/g,
  /(?<=a)(.)(.)?(a)?(b)?(c)?(a)?(b)?(c)?(a)?(b)?/g,
];
const joinedOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((all) => all.join(''));

test('it gives what the built-in replace gives, whatever the replacement refers to', () => {
  const replacements = joinedOf('$', '$', '$', '$<', '$<n>', '&', '`', "'", '0', '1', '2', '<', 'n', '>', '-');
  fc.assert(
    fc.property(joinedOf('a', 'A', 'b', 'c', '😀'), fc.constantFrom(...patterns), replacements, (text, pattern, to) => {
      expect(replacedInLong(text, pattern, to)).toBe(text.replace(pattern, to));
    }),
    { numRuns: 20_000 },
  );
});

test('it keeps the order of very many matches', () => {
  const text = Array.from({ length: 9000 }, (_, number) => number).join();
  expect(replacedInLong(text, /(\d),/g, '$1;') === text.replaceAll(',', ';')).toBe(true);
});
