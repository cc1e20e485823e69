import { expect, test } from 'vitest';
import { planned } from '../testing/plans.ts';
import { readSheet, rowsXml, savedWorkbook, xlsxParts, zipOf } from '../testing/workbooks.ts';
import { MemoryBudget } from '../work/memory-budget.ts';

const TOP = 'Item,Code,Weight\n,,kg\n';
const [PEN, INK, PAD] = ['Pen,b,3\n', 'Ink,a,1\n', 'Pad,b,2\n'];
const FOOT = '\nTotal,,6\nPrinted by Pat\n';
const FILE = TOP + PEN + INK + PAD + FOOT;
const byWeight = { op: 'sort', by: [{ column: 'Weight', as: 'number', descending: true }] };
const filter = (action, regex) => ({ op: 'filter', action, test: { regex } });

test.each([
  ['stay where they are in a sort', [byWeight], TOP + PEN + PAD + INK + FOOT],
  ['are never duplicates', [{ op: 'dedupe', columns: ['Code'], blanks: 'match' }], TOP + PEN + INK + FOOT],
  ['go with the rows that are cut off', [{ op: 'truncate', rows: 1 }], TOP + PEN],
  ['go when no row is kept', [{ op: 'truncate', rows: 0 }], TOP],
  ['are not counted from the start', [{ op: 'truncate', rows: 3 }], FILE],
  ['are not counted from the end', [{ op: 'truncate', rows: 1, from: 'end' }], TOP + PAD + FOOT],
  [
    'can be removed by a filter',
    [filter('remove', 'kg|Total')],
    `Item,Code,Weight\n${PEN + INK + PAD}\nPrinted by Pat\n`,
  ],
  ['keep the header when only some rows are kept', [filter('keep', 'Ink')], `${TOP + INK}\n`],
  [
    'keep the header when only a list is kept',
    [{ op: 'suppress', keep: 'listed', columns: [1], list: { values: ['pad'] } }],
    `${TOP + PAD}\n`,
  ],
  [
    'are reshaped, but for a note',
    [{ op: 'pick', columns: ['Weight', { name: 'New', value: 'x' }] }],
    'Weight,New\nkg,\n3,x\n1,x\n2,x\n\n6,\nPrinted by Pat\n',
  ],
  [
    'are still known after other steps',
    [
      { op: 'replace', find: 'kg', with: 'kilos' },
      filter('remove', 'Printed|Pen'),
      byWeight,
      { op: 'truncate', rows: 2 },
      { op: 'sort', by: [{ column: 1 }] },
    ],
    `Item,Code,Weight\n,,kilos\n${INK + PAD}\nTotal,,6\n`,
  ],
  ['are not counted after a sort', [byWeight, { op: 'truncate', rows: 2 }], TOP + PEN + PAD],
])('header and footer rows %s', async (_, steps, after) => {
  expect(await (await planned({ 'a.csv': FILE }, { steps })).apply()).toEqual({ 'a.csv': after });
});

test('the diff counts them as rows, and says what they are', async () => {
  const job = await planned({ 'a.csv': FILE }, { steps: [{ op: 'truncate', rows: 2 }] });
  expect(job.item('a.csv')).toMatchObject({
    rowsIn: 6,
    rowsOut: 3,
    warnings: [],
    reading: { headerRows: 2, footerRows: 2 },
  });
  expect(job.diff('a.csv', 'all').map(({ part, change }) => `${part ?? 'data'} ${change}`)).toEqual([
    'header kept',
    'data kept',
    'data kept',
    'data removed',
    'footer removed',
    'footer removed',
  ]);
});

test('warns of a total or a count that is no longer right, and only then', async () => {
  const warningsAfter = async (text, step) =>
    (await planned({ 'a.csv': text }, { steps: [step] })).item('a.csv').warnings;
  const stale = (words) => [{ code: 'stale-total', message: expect.stringContaining(words) }];
  expect(await warningsAfter(FILE, filter('remove', 'Ink'))).toEqual(
    stale('“6”, but the rows above it now add up to 5'),
  );
  expect(await warningsAfter(`${TOP + PEN + INK}(2 rows)\n`, filter('remove', 'Ink'))).toEqual(stale('“(2 rows)”'));
  expect(await warningsAfter(FILE, byWeight)).toEqual([]);
  expect(await warningsAfter(FILE, filter('remove', 'Ink|Total'))).toEqual([]);
});

test('a merge has the header rows once and no footer, and later steps know that', async () => {
  const files = { 'a.csv': FILE, 'b.csv': `${TOP.replace('kg', 'lb')}Nib,c,9\nCap,d,0.5\nTotal,,9.5\n` };
  const job = await planned(files, { steps: [{ op: 'merge', output: 'all.csv' }, byWeight] });
  expect((await job.apply())['all.csv']).toBe(`${TOP}Nib,c,9\n${PEN + PAD + INK}Cap,d,0.5\n`);
  expect(job.plan.summary.notes).toEqual([
    { code: 'rows-left-out', message: expect.stringContaining('a.csv and b.csv') },
  ]);
  expect(job.item('all.csv').warnings).toEqual([
    { code: 'rows-left-out', message: expect.stringMatching(/units.*b\.csv/) },
  ]);
});

test('each part of a split has the header rows and no footer, from a workbook too', async () => {
  const cells = [
    ['Item', 'Weight'],
    ['', 'kg'],
    ['Pen', 3],
    ['Ink', 1],
    ['Total', 4],
  ];
  const files = { 'a.csv': FILE, 'b.xlsx': await zipOf(xlsxParts({ sheets: [{ rows: rowsXml(cells) }] })) };
  const job = await planned(files, { steps: [{ op: 'split', rows: 2 }] });
  const after = await job.apply();
  expect(Object.keys(after)).toHaveLength(5);
  expect([after['a-1.csv'], after['a-2.csv']]).toEqual([TOP + PEN + INK, TOP + PAD]);
  expect((await readSheet(savedWorkbook(Buffer.from(after['b-1.xlsx'], 'latin1')))).csv).toBe(
    'Item,Weight\n,kg\nPen,3\nInk,1\n',
  );
  expect(job.plan.summary.notes).toMatchObject([{ code: 'rows-left-out' }]);
});

test.each([
  ['SUM(B2:B4)', 1],
  ['SUBTOTAL(109,Sales[Amount])', 1],
  ['SUM(B$2:B5)', 0],
  ['SUM(C2:C4)', 0],
  ['B4*2', 0],
])('a last row with the formula %s makes a footer of %d, whatever it is called', async (formula, footerRows) => {
  const last = `<row><c t="str"><v>Everywhere</v></c><c><f>${formula}</f><v>100</v></c></row><row><c s="0"/></row>`;
  const rows =
    rowsXml([
      ['Region', 'Amount'],
      ['West', 30],
      ['East', 50],
      ['North', 20],
    ]) + last;
  const job = await planned(
    { 'a.xlsx': await zipOf(xlsxParts({ sheets: [{ rows }] })) },
    { steps: [{ op: 'dedupe' }] },
  );
  expect(job.item('a.xlsx').reading.footerRows).toBe(footerRows);
});

test('a dedupe across files passes over them on disk as it does in memory', async () => {
  const rows = (from) => Array.from({ length: 20_000 }, (_, at) => `item ${from + at},a,1\n`).join('');
  const files = { 'a.csv': `${TOP + rows(0)}Total,,20000\n`, 'b.csv': `${TOP + rows(19_990)}Total,,20000\n` };
  const job = await planned(
    files,
    { steps: [{ op: 'dedupe', across: 'all' }] },
    { budget: new MemoryBudget(256 * 1024) },
  );
  expect(job.diff('b.csv').map(({ row }) => row)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});
