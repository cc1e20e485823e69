import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/folders.ts';
import { StringTable } from './string-table.ts';

test('finds each string, whether pages fill by number or by length', () => {
  const spare = path.join(tempFolder(), 'strings');
  const stretch = fc.oneof(fc.tuple(fc.nat(1500), fc.constant(0)), fc.tuple(fc.nat(12), fc.constant(32_000)));
  fc.assert(
    fc.property(fc.array(stretch, { maxLength: 6 }), (stretches) => {
      const lengths = stretches.flatMap(([count, length]) => Array(count).fill(length));
      const strings = lengths.map((length, index) => `é${index}`.padEnd(length));
      const table = new StringTable(spare);
      for (const text of strings) table.add(text);
      expect(strings.findIndex((text, index) => table.at(index) !== text)).toBe(-1);
      expect(table.at(strings.length)).toBeUndefined();
      table.remove();
    }),
    { numRuns: 30 },
  );
});
