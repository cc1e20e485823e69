import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Column } from './columns.ts';

test('a column is a map of numbers, across its pages and the gaps between them', () => {
  const place = fc
    .tuple(fc.nat(4), fc.integer({ min: -2, max: 2 }))
    .map(([page, off]) => Math.abs(page * 2 ** 14 + off));
  fc.assert(
    fc.property(fc.array(fc.tuple(place, fc.integer({ min: -2, max: 2 }), place), { size: 'medium' }), (changes) => {
      const [column, model] = [new Column(), new Map()];
      for (const [at, amount, other] of changes) {
        model.set(at, (model.get(at) ?? 0) + amount);
        expect([column.add(at, amount), column.at(other)]).toEqual([model.get(at), model.get(other) ?? 0]);
      }
    }),
  );
});
