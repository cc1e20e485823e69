import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { newBytes } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';
import { MemoryBudget } from '../work/memory-budget.ts';

const ROWS = 40_000;
const DEDUPE = { op: 'dedupe', columns: ['id'], across: 'all' };

// Large enough for another thread. The row above the repeats shifts the sheet rows of a draft.
const lineOf = (_, row) =>
  `${row % 1000 === 999 ? row - 500 : row},${'x'.repeat(900)}${row === 30_000 ? ',more' : ''}\n`;
const big = `id,text\ngone,x\n${Array.from({ length: ROWS }, lineOf).join('')}`;

test.each([
  ['the source', [DEDUPE]],
  ['a draft', [{ op: 'filter', action: 'remove', column: 'id', test: { regex: 'gone' } }, DEDUPE]],
])('a large spilled dedupe of %s has the bytes, reasons and warnings of one in memory', async (_, steps) => {
  const folder = tempFolder({ 'a.csv': 'id,text\n7,x\n', 'b.csv': big });
  const inMemory = await planned(folder, { steps });
  const onDisk = await planned(folder, { steps }, { budget: new MemoryBudget(2 ** 18) });
  expect(onDisk.diff('b.csv').at(-1)).toMatchObject({ sheetRow: ROWS + 2, sameAs: { sheetRow: ROWS - 498 } });
  expect(onDisk.diff('b.csv')).toEqual(inMemory.diff('b.csv'));
  expect(onDisk.item('b.csv')).toEqual(inMemory.item('b.csv'));
  expect(newBytes(onDisk, 'b.csv').equals(newBytes(inMemory, 'b.csv'))).toBe(true);
});
