import fc from 'fast-check';
import { expect, test } from 'vitest';
import { briefEdit, briefRow, mayBeCut } from './brief-rows.ts';

const edited = (before, after) => {
  const row = briefEdit(
    1,
    () => before,
    () => after,
  );
  return [row.before[0], row.cells[0]];
};

test('a row in brief has 900 cells at most, and later ones get less room', () => {
  expect(briefRow(['id', 'a'.repeat(200), 'b'.repeat(201)])).toEqual(['id', 'a'.repeat(200), `${'b'.repeat(200)}…`]);
  const lengths = briefRow(Array(1000).fill('x'.repeat(100))).map((cell) => cell.length);
  expect(lengths).toEqual([...Array(120).fill(100), ...Array(780).fill(25)]);
});

test('an edit keeps the same words on both sides of the change', () => {
  const [a, z] = ['a'.repeat(500), 'z'.repeat(500)];
  const around = (change) => `…${'a'.repeat(30)}${change}${'z'.repeat(100)}…`;
  expect(edited(`${a}old${z}`, `${a}NEWER${z}`)).toEqual([around('old'), around('NEWER')]);
  expect(edited(a + z, a + 'N'.repeat(999) + z)).toEqual([around(''), around(`${'N'.repeat(200)}…`)]);
  expect(edited('the old one', 'the new one')).toEqual(['the old one', 'the new one']);
});

test('a change is never hidden, no character is split, and whatever is cut says so', () => {
  const run = fc.tuple(fc.constantFrom('a', 'b', '😀', '😁', '𝐀', '🨀'), fc.constantFrom(1, 29, 100, 199));
  const text = fc.array(run, { maxLength: 4 }).map((runs) => runs.map(([each, times]) => each.repeat(times)).join(''));
  fc.assert(
    fc.property(text, text, text, text, (start, old, now, end) => {
      const forms = [start + old + end, start + now + end];
      const shown = edited(...forms);
      expect(shown[0] === shown[1]).toBe(old === now);
      for (const each of shown) expect([each.isWellFormed(), each.length < 340]).toEqual([true, true]);
      expect(mayBeCut({ before: [shown[0]], cells: [shown[1]] })).toBe(String(shown) !== String(forms));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test('far along a wide row, a change comes early enough to be seen in a narrow column', () => {
  const cell = `${'a'.repeat(100)}2${'z'.repeat(100)}`;
  const { cells } = briefEdit(
    900,
    () => cell,
    () => cell.replace('2', '3'),
  );
  expect([cells[0].indexOf('3'), cells[899]]).toEqual([31, '…aaaaaaaa3zzzzzzzzzzzz…']);
});
