import { expect, test } from 'vitest';
import { datedWorkbook } from '../testing/dated-workbook.ts';
import { planned } from '../testing/plans.ts';
import { cellsLeft, flaggedRows, onCells, warningsOf } from '../testing/results.ts';

const keep = (test, column = 'v') => ({ op: 'filter', action: 'keep', column, test });
const reasons = (job) => job.diff('a.csv').map(({ reason }) => reason);

test('a value must be the whole cell, and may be a blank', async () => {
  const cells = ['Active', 'Inactive', ' ACTIVE', '', 'a, b'];
  const equals = { values: ['active', '', 'a, b'] };
  expect(cellsLeft(await onCells(cells, keep({ equals })))).toEqual(['Active', ' ACTIVE', '', 'a, b']);
  const removed = await onCells(cells, { ...keep({ equals }), action: 'remove' });
  expect(reasons(removed)).toEqual(['Its v is “active”', 'Its v is “active”', 'Its v is blank', 'Its v is “a, b”']);
});

test('a range of amounts includes its ends exactly, and names what is no amount', async () => {
  const job = await onCells(
    ['n/a', '', '(0.10)', '0.1', '£1,200.00', '1200.0000000000000001'],
    keep({ number: { min: 0.1, max: 1200 } }),
  );
  expect(cellsLeft(job)).toEqual(['0.1', '£1,200.00']);
  expect([flaggedRows(job), warningsOf(job)]).toEqual([[2], [expect.stringContaining('“n/a” in row 2')]]);
  expect(reasons(job)[0]).toBe('Its v is not an amount from 0.1 to 1200');
});

test('a range of days goes by the day as written, and asks where that is not plain', async () => {
  const date = { from: '2024-01-02', to: '2024-01-31' };
  const cells = ['02/01/2024', '01/02/2024', '31/01/2024 23:30 PST'];
  expect(cellsLeft(await onCells(cells, keep({ date })))).toEqual([cells[0], cells[2]]);
  expect((await onCells(cells.slice(0, 2), keep({ date }))).item('a.csv').problem.code).toBe('ambiguous-date');
  await expect(onCells(cells, keep({ date: { from: date.to, to: date.from } }))).rejects.toThrow(
    'ends before it starts',
  );
});

test('a workbook is tested by its values', async () => {
  const steps = [keep({ date: { from: '2021-04-01' } }, 'day'), keep({ number: { min: 10.3 } }, 'paid')];
  expect(cellsLeft(await planned({ 'a.xlsx': datedWorkbook() }, { steps }), 'a.xlsx')).toEqual(['10']);
});
