import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datedWorkbook } from '../../testing/dated-workbook.ts';
import { shownRows, tinyBudget, utf16 } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { textAfter, warningsOf } from '../../testing/results.ts';
import { numbered } from '../../testing/tables.ts';

const STEP = { op: 'total', output: 'out.csv', by: ['who'], sum: ['net'] };
const totals = (job) => shownRows(job, 'out.csv').map((cells) => cells.join('|'));

test('adds files that write amounts differently, and names what it cannot read', async () => {
  const files = {
    'a.csv': 'who,net\nAcme ,"1,200"\nOak,0.10\nElm,tbc\n,5\nOak,\n',
    'b.csv': utf16('net;who\n1.000;ACME\n(0,5 €);oak\nn/a;Oak\n£2;Acme\n'),
  };
  const job = await planned(files, { steps: [STEP] });
  expect(totals(job)).toEqual(['Acme|3|2202.00', 'Oak|4|-0.40', 'Elm|1|', '|1|5.00']);
  expect(job.item('out.csv').report).toMatchObject({
    rows: 9,
    sums: [['net', '2206.60']],
    top: [
      ['Acme', '2202.00'],
      ['', '5.00'],
      ['Oak', '-0.40'],
    ],
  });
  expect(warningsOf(job, 'out.csv')).toEqual([
    'unreadable-value: 2 amounts cannot be read, and are not in the totals: “tbc” in row 4 of a.csv, “n/a” in row 4 of b.csv.',
    expect.stringMatching(/^mixed-units/),
  ]);
});

test('asks about an amount that reads both ways, and never guesses', async () => {
  const files = { 'a.csv': 'who,net\nAcme,1.200\nOak,7\n' };
  await expect(planned(files, { steps: [STEP] })).rejects.toThrow('can be read in two ways');
  expect(totals(await planned(files, { steps: [{ ...STEP, by: [], decimal: ',' }] }))).toEqual(['2|1207']);
});

test('a file’s own total is not added again, and that is said', async () => {
  const job = await planned({ 'a.csv': 'who,net\nOak,10\nElm,20\nOak,5\nTotal,35\n' }, { steps: [STEP] });
  expect([totals(job), job.plan.summary.notes[0].code]).toEqual([['Oak|2|15', 'Elm|1|20'], 'rows-left-out']);
});

test('adds a workbook’s values, whatever it shows', async () => {
  const steps = [{ ...STEP, by: [], sum: ['paid'] }];
  expect(totals(await planned({ 'a.xlsx': datedWorkbook() }, { steps }))).toEqual(['2|11.634']);
});

test('a workbook keeps its values through a merge, and none of that shows in a file', async () => {
  const files = { 'a.csv': 'paid;day\n0,5;25/03/2021\n', 'b.xlsx': datedWorkbook() };
  const after = (...steps) => planned(files, { steps: [{ op: 'merge', output: 'all.csv' }, ...steps] });
  expect(totals(await after({ ...STEP, by: [], sum: ['paid'] }))).toEqual(['3|12.134']);
  const dates = { op: 'tidy', how: 'date', columns: ['day'] };
  expect(await textAfter(await after(dates, { op: 'split', rows: 2 }), 'all-1.csv')).toBe(
    '\uFEFFpaid;day\n0,5;2021-03-25\n10;2021-04-03\n',
  );
});

test('gives the sums of whole cents, however many batches and collisions there are', async () => {
  const rows = fc.array(fc.tuple(fc.nat(300), fc.integer()), { minLength: 8000, maxLength: 8000 });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(-1, 3), async (amounts, hashMask) => {
      const wanted = new Map();
      for (const [who, cents] of amounts) wanted.set(who, [...(wanted.get(who) ?? []), cents]);
      const text = `who,net\n${amounts.map(([who, cents]) => `w${who},${cents / 100}\n`).join('')}`;
      expect(totals(await planned({ 'a.csv': text }, { steps: [STEP] }, { hashMask }))).toEqual(
        [...wanted].map(([who, all]) => `w${who}|${all.length}|${(all.reduce((a, b) => a + b) / 100).toFixed(2)}`),
      );
    }),
    { numRuns: 3 },
  );
});

test('refuses more groups than memory holds', async () => {
  const steps = [{ ...STEP, by: ['name'], sum: ['id'] }];
  await expect(planned({ 'a.csv': numbered(9000) }, { steps }, { budget: tinyBudget() })).rejects.toThrow(
    'too many groups',
  );
});
