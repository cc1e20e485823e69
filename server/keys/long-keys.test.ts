import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { Scratch } from '../work/scratch.ts';
import { HEAD_BYTES, LongKeys } from './long-keys.ts';
import { Sorter } from './sorter.ts';

const keys = fc.record({
  start: fc.constantFrom('a', 'a', 'b'),
  length: fc.constantFrom(0, HEAD_BYTES - 3, HEAD_BYTES - 1, HEAD_BYTES, 400_000),
  end: fc.string({ unit: fc.constantFrom('\x01', 'm', '\xff'), maxLength: 3 }),
  cut: fc.constantFrom(0, 7, HEAD_BYTES, 300_000),
});

test('keys with their tails on disk sort as the whole keys do, in memory and in runs', () => {
  const scratch = new Scratch(tempFolder());
  fc.assert(
    fc.property(fc.array(keys, { minLength: 4, maxLength: 12 }), fc.constantFrom(1, 2 ** 24), (given, bytes) => {
      const whole = given.map(({ start, length, end }) => start + 'm'.repeat(length) + end);
      const order = (a, b) => (whole[a] === whole[b] ? 0 : whole[a] < whole[b] ? -1 : 1);
      const longKeys = new LongKeys(scratch);
      const sorter = new Sorter({ scratch, budget: new MemoryBudget(bytes), progress: NO_PROGRESS }, longKeys);
      const held = given.map(({ cut }, at) => longKeys.keyOf([whole[at].slice(0, cut), whole[at].slice(cut)]));
      for (const [at, key] of held.entries()) {
        expect(key.length).toBeLessThan(HEAD_BYTES + 100);
        expect(Math.sign(longKeys.compare(held[0], key))).toBe(order(0, at));
        sorter.add(key, Uint8Array.of(at));
      }
      expect(Array.from(sorter.sorted(), (value) => value[0])).toEqual([...whole.keys()].sort(order));
      sorter.remove();
      longKeys.remove();
    }),
    { numRuns: 60 },
  );
});
