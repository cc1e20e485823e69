import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedPart } from './changed-part.ts';

test('marks only what lies between the shared ends', () => {
  expect(changedPart('ana@old.org', 'ana@new.org')).toEqual({
    start: 'ana@',
    removed: 'old',
    added: 'new',
    end: '.org',
  });
});

test('its parts give back both texts, and never split a character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { start, removed, added, end } = changedPart(before, after);
      expect([start + removed + end, start + added + end]).toEqual([before, after]);
      expect([start, removed, added, end].join(' ')).not.toMatch(/\p{Surrogate}/u);
    }),
  );
});
