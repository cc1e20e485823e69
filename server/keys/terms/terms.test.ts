import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SortedTerms } from './sorted-terms.ts';
import { TermAutomaton } from './term-automaton.ts';
import { Terms } from './terms.ts';

const word = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'b', 'é'), maxLength, size: 'max' });
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const LOWER_CASE = Uint8Array.from({ length: 256 }, (_, byte) => (byte === 0x41 || byte === 0x42 ? byte + 0x20 : byte));

/** Every match as its term and its end: by their ends, and the longest first. */
function foundPlainly(terms: string[], prefix: string, text: string) {
  const distinct = [...terms.keys()].filter((term) => terms[term] !== '' && terms.lastIndexOf(terms[term]) === term);
  distinct.sort((a, b) => terms[b].length - terms[a].length);
  return [...text].flatMap((_, at) =>
    distinct.filter((term) => text.slice(0, at + 1).endsWith(prefix + terms[term])).map((term) => [term, at + 1]),
  );
}

describe.each([TermAutomaton, SortedTerms])('$name', (Finder) => {
  const cases = fc.tuple(
    fc.array(fc.oneof(word(3), word(11)), { maxLength: 20 }),
    fc.oneof(fc.constant(''), word(2)),
    word(40),
  );
  const finderOf = (terms: string[], prefix: string) => new Finder(Terms.of(terms.map(latin1)), latin1(prefix));

  test('finds the term that ends first, and nothing outside the stretch', () => {
    fc.assert(
      fc.property(cases, ([terms, prefix, text]) => {
        const first = finderOf(terms, prefix).firstIn(latin1(`aa${text}aa`), 2, 2 + text.length);
        expect(first).toBe(foundPlainly(terms, prefix, text)[0]?.[0] ?? -1);
      }),
      { numRuns: 300 },
    );
  });

  test('finds all that a plain search finds', () => {
    fc.assert(
      fc.property(cases, ([terms, prefix, text]) => {
        const found = [];
        finderOf(terms, prefix).eachIn(latin1(text.replaceAll('b', 'B')), LOWER_CASE, (...match) => found.push(match));
        expect(found.sort()).toEqual(foundPlainly(terms, prefix, text).sort());
      }),
      { numRuns: 300 },
    );
  });
});
