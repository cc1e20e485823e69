import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dealer } from './dealer.ts';
import { HASH, KeyBatch } from './key-batch.ts';

test('each part gets its records whole and in order, however long they are beside a piece', () => {
  const lengths = fc.array(fc.oneof(fc.nat(40), fc.integer({ min: 230, max: 242 }), fc.nat(700)), { size: 'medium' });
  fc.assert(
    fc.property(lengths, fc.constantFrom(1, 2, 8), (given, parts) => {
      const keys = new KeyBatch();
      for (const [at, length] of given.entries()) keys.addText(`${at}`.repeat(length).slice(0, length), at, 0, at);
      const [wanted, dealt] = [0, 1].map(() => Array.from({ length: parts }, () => ({ words: [], count: 0 })));
      const note = (part, records, count) => {
        part.words.push(...records);
        part.count += count;
      };
      for (let at = 0; at < keys.count; at++) {
        note(wanted[keys.field(at, HASH) & (parts - 1)], keys.words.subarray(keys.starts[at], keys.starts[at + 1]), 1);
      }
      const dealer = new Dealer(parts, 64, (part, records, count) => note(dealt[part], records, count));
      dealer.deal(keys.words, 0, keys.starts[keys.count]);
      dealer.flushAll();
      expect(dealt).toEqual(wanted);
    }),
  );
});
