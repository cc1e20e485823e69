import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_CSV } from '../../tables/layout.ts';
import { RowBatch } from '../../tables/row-batch.ts';
import { ByteBuilder } from '../../work/byte-builder.ts';
import { writePlainTextKey } from './plain-text-key.ts';
import { textKey } from './sort-keys.ts';

test('a key written from bytes is the key of the cell’s text', () => {
  const parts = fc.constantFrom(...'aZ[@ 0079.="\'é\t', '""', '000');
  let written = 0;
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 6 }), fc.boolean(), fc.boolean(), (cell, isQuoted, skipSpaces) => {
      const quote = isQuoted ? '"' : '';
      const bytes = Buffer.from(`x,${quote}${cell.join('')}${quote}\n`);
      const [batch, key] = [new RowBatch({ ...PLAIN_CSV, skipSpaces }), new ByteBuilder()];
      batch.load(bytes, bytes.length, true);
      if (!writePlainTextKey(batch, 0, 1, key)) return;
      written++;
      expect(key.written().toString('latin1')).toBe(textKey(batch.cell(0, 1)));
    }),
    { numRuns: 3000 },
  );
  expect(written).toBeGreaterThan(500);
});
