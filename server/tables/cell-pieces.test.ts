import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loose } from '../../shared/loose.ts';
import { cellPieces } from './cell-pieces.ts';
import { Trial } from './detect/trial.ts';
import { codecFor } from './encodings.ts';
import { quoted, unquote } from './quoting.ts';

const dialects = fc.record({
  delimiter: fc.constantFrom(',', ''),
  quote: fc.constantFrom('"', '"', '', 'q'),
  escape: fc.constantFrom('double', 'backslash'),
  skipSpaces: fc.boolean(),
});
const parts = [
  'ab',
  'Q1',
  'qq',
  'E',
  '\u0301',
  'Σ',
  '한',
  '\u11A8',
  '12',
  '表',
  '\u200B',
  ' ',
  '"',
  '""',
  '\\',
  '\\"',
  ',',
  '\n',
];
const texts = fc.array(fc.constantFrom(...parts), { maxLength: 20, size: 'max' }).map((all) => all.join(''));

test('the pieces of a cell make its text, and their loose forms make its loose form', () => {
  let cut = 0;
  const encodings = fc.constantFrom('utf-8', 'utf-16be', 'gb18030');
  fc.assert(
    fc.property(
      texts,
      fc.boolean(),
      dialects,
      encodings,
      fc.integer({ min: 1, max: 4 }),
      (text, isSound, dialect, encoding, size) => {
        const written = (isSound && quoted(text, dialect, true)) || text;
        const { batch } = new Trial({ bytes: codecFor(encoding).encode(written), encoding, isWhole: true }, dialect);
        for (let row = 0; row < batch.count; row++) {
          for (let column = 0; column <= batch.cellCount(row); column++) {
            const pieces = [...cellPieces(batch, row, column, size)];
            const whole = batch.cell(row, column);
            expect([pieces.join(''), pieces.map(loose).join('')]).toEqual([whole, loose(whole)]);
            if (pieces.length > 1) cut++;
          }
        }
      },
    ),
    { numRuns: 3000 },
  );
  expect(cut).toBeGreaterThan(500);
});

test('a long cell full of escapes reads back as it was written', () => {
  fc.assert(
    fc.property(texts, fc.constantFrom('double', 'backslash'), (part, style) => {
      const dialect = { delimiter: ',', quote: '"', escape: style, skipSpaces: false };
      const text = `${part}"`.repeat(9000);
      expect(unquote(quoted(text, dialect), dialect) === text).toBe(true);
    }),
    { numRuns: 15 },
  );
});
