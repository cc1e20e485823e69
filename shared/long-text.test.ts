import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedInPieces } from './long-text.ts';
import { foldCase } from './loose.ts';

test('composing, folding and finding numbers give the same in pieces as in one go', () => {
  const unit = fc.constantFrom(
    'e',
    'É',
    '\u0301',
    '\u0323',
    'Σ',
    'и',
    '\u0306',
    '\u1100',
    '\u1161',
    '😀',
    '表',
    '1',
    ' ',
    '=',
    '\u0338',
  );
  const change = (text) => foldCase(text.normalize('NFC')).normalize('NFC').replace(/\d+/g, '<$&>');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 9 }), (part) => {
      const text = `${part}ω`.repeat(70_000 / (part.length + 1));
      expect(changedInPieces(text, change) === change(text)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('a long text is changed in short pieces', () => {
  expect(changedInPieces('a'.repeat(70_000), (piece) => `${piece.length} `)).toBe('32768 32768 4464 ');
});
