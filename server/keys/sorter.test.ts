import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { Scratch } from '../work/scratch.ts';
import { Sorter } from './sorter.ts';

function sorterOf(records, budgetBytes, progress = NO_PROGRESS) {
  const folder = tempFolder();
  const budget = new MemoryBudget(budgetBytes);
  const sorter = new Sorter({ budget, scratch: new Scratch(folder), progress });
  for (const [key, value] of records) sorter.add(key, Buffer.from(value));
  return { sorter, folder, budget };
}

test('the sort is stable in memory, in one merge and in rounds of merges', () => {
  const record = fc.tuple(fc.constantFrom('', 'a', 'ab', 'abcde', 'b'), fc.constantFrom(0, 0, 0, 300, 70_000));
  const budgets = fc.constantFrom(100, 2000, 300_000, 2 ** 24);
  fc.assert(
    fc.property(fc.array(record, { maxLength: 60, size: 'max' }), budgets, (shapes, budgetBytes) => {
      const records = shapes.map(([key, padding], number) => [key, `${number}`.padEnd(padding)]);
      const { sorter, folder, budget } = sorterOf(records, budgetBytes);
      const found = Array.from(sorter.sorted(), String);
      sorter.remove();
      const wanted = records.toSorted(([a], [b]) => Number(a > b) - Number(a < b)).map(([, value]) => value);
      expect(found.join() === wanted.join()).toBe(true);
      expect([fs.readdirSync(folder), budget.available]).toEqual([[], budgetBytes]);
    }),
    { numRuns: 60 },
  );
});

const longRecords = () => Array.from({ length: 40 }, (_, number) => [`${99 - number}`, 'x'.repeat(100_000)]);

test('long records are not all in memory at once, though each is a run of its own', () => {
  const { sorter } = sorterOf(longRecords(), 250_000);
  const buffers = new Set(Array.from(sorter.sorted(), (value) => value.buffer));
  sorter.remove();
  expect(buffers.size).toBe(2);
});

test('Cancel between the rounds leaves no file', () => {
  let isCancelled = false;
  let calls = 0;
  const advance = () => {
    if (isCancelled && ++calls > 50) throw new Error('cancelled');
  };
  const { sorter, folder } = sorterOf(longRecords(), 250_000, { ...NO_PROGRESS, advance });
  isCancelled = true;
  expect(() => sorter.sorted().next()).toThrow('cancelled');
  sorter.remove();
  expect(fs.readdirSync(folder)).toEqual([]);
});
