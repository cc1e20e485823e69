import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shelfOf } from '../testing/shelves.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { sequenceOf } from '../work/shelf/sequence.ts';
import { orderOfKeys } from './key-order.ts';

test('keys come in the order of their UTF-16 units, in memory and on disk', () => {
  const unit = fc.constantFrom('\0', 'a', '\x7f', '\x80', 'Ā', 'é', '😀', 'ｚ');
  const key = fc.tuple(fc.string({ unit, maxLength: 3 }), fc.constantFrom('a', 'Ā')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.constantFrom(0, 2 ** 20), fc.array(key, { maxLength: 60, size: 'max' }), (room, keys) => {
      const order = orderOfKeys(sequenceOf(keys), shelfOf(room), NO_PROGRESS);
      expect(order.map((number) => keys[number])).toEqual(keys.toSorted());
    }),
  );
});
