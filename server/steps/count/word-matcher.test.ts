import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Terms } from '../../keys/terms/terms.ts';
import { SearchForm } from './search-form.ts';
import { WordMatcher } from './word-matcher.ts';

const PARTS = ['a', 'A', 'z', '@[`{', ' ', '=', 'Longer_than_sixteen', 'Longer_than_sixteeN', 'Longer_than_sixties'];
const joined = (parts, minLength, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength, maxLength, size: 'max' }).map((chosen) => chosen.join(''));

function found(matcher, text) {
  const matches = [];
  matcher.search(Buffer.from(text), (term, end) => matches.push(`${term} at ${end}`));
  return matches.sort();
}

function foundPlainly(terms, prefix, text) {
  const isEdge = (at) => at === 0 || !/\w\w/.test(text.slice(at - 1, at + 1));
  const endsOf = (sought) =>
    [...text].flatMap((_, at) =>
      text.startsWith(sought, at) && isEdge(at) && isEdge(at + sought.length) ? [at + sought.length] : [],
    );
  return terms.flatMap((term, number) => endsOf(prefix + term).map((end) => `${number} at ${end}`)).sort();
}

test('finds what a plain search finds, in one text after another', () => {
  const terms = fc.array(joined(PARTS, 1, 3), { maxLength: 40, size: 'max' });
  const texts = fc.array(joined([...PARTS, ' ', '\n'], 0, 80), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(terms, joined(PARTS, 0, 2), texts, fc.boolean(), (given, prefix, chunks, matchCase) => {
      const form = new SearchForm(matchCase);
      const fold = (text) => (matchCase ? text : text.toLowerCase());
      const distinct = [...new Set(given.map(fold))];
      const forms = distinct.map((term) => form.ofTerm(term));
      const matcher = new WordMatcher({ terms: Terms.of(forms), prefix: form.ofTerm(prefix), form });
      for (const text of chunks) expect(found(matcher, text)).toEqual(foundPlainly(distinct, fold(prefix), fold(text)));
    }),
    { numRuns: 500 },
  );
});

test('grows its memory for very many terms and a very long line', () => {
  const form = new SearchForm(false);
  const terms = Array.from({ length: 200_000 }, (_, number) => form.ofTerm(`T${number}`));
  const matcher = new WordMatcher({ terms: Terms.of(terms), prefix: form.ofTerm('id='), form });
  expect(found(matcher, `ID=t0${' '.repeat(5e6)}id=T199999`)).toEqual(['0 at 5', '199999 at 5000015']);
});
