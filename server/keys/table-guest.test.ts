import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemoryBudget } from '../work/memory-budget.ts';
import { KeyBatch } from './key-batch.ts';
import { KeyTable } from './key-table.ts';
import { TableGuest } from './table-guest.ts';

function batchOf(texts, hashMask) {
  const keys = new KeyBatch(hashMask);
  for (const [at, text] of texts.entries()) keys.addText(text, at, 0, at + 1);
  return keys;
}

function guestOf(texts, hashMask) {
  const table = new KeyTable(new MemoryBudget(2 ** 26));
  table.add(batchOf(texts, hashMask), { onNoRoom: () => expect.unreachable() });
  return new TableGuest(table.lend());
}

test('a guest finds each held key with its first row, in batches larger than its tray and with collisions', () => {
  const key = fc.tuple(fc.constantFrom('', 'a', 'abcde', 'é'.repeat(9), 'x'.repeat(20_000)), fc.nat(3));
  const texts = fc.array(
    key.map((parts) => parts.join('')),
    { maxLength: 60, size: 'max' },
  );
  fc.assert(
    fc.property(texts, texts, fc.constantFrom(-1, 3, 0), (held, sought, hashMask) => {
      const wanted = sought.flatMap((text, at) => (held.includes(text) ? [at, held.indexOf(text) + 1] : []));
      expect([...guestOf(held, hashMask).find(batchOf(sought, hashMask))]).toEqual(wanted);
    }),
    { numRuns: 100 },
  );
});

test('the matches of very many of the shortest keys do not run into the table', () => {
  const held = ['', ...Array.from({ length: 500 }, (_, at) => `${at}`)];
  const guest = guestOf(held);
  expect(guest.find(batchOf(Array(50_000).fill(''))).length).toBe(100_000);
  expect([...guest.find(batchOf(held))]).toEqual(held.flatMap((_, at) => [at, at + 1]));
});

test('a guest leaves a batch with a very long key to the owner', () => {
  expect(guestOf(['a']).find(batchOf(['a', 'x'.repeat(70_000)]))).toBeUndefined();
});
