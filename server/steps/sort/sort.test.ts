import { expect, test } from 'vitest';
import { planned } from '../../testing/plans.ts';
import { readSheet, rowsXml, savedWorkbook, xlsxParts, zipOf } from '../../testing/workbooks.ts';

const sorting = (cells, by, delimiter = '\t') =>
  planned(
    { 'a.csv': `id${delimiter}v\n${cells.map((cell, at) => `${at}${delimiter}"${cell}"\n`).join('')}` },
    { read: { delimiter, header: true }, steps: [{ op: 'sort', by: [{ column: 'v', ...by }] }] },
  );

async function sorted(cells, by, delimiter) {
  const text = Buffer.from((await (await sorting(cells, by, delimiter)).apply())['a.csv'], 'latin1').toString();
  return [...text.matchAll(/"(.*)"/g)].map(([, cell]) => cell);
}

test.each([
  ['text in natural order', {}, ['eel', 'Émile', 'Ezra', 'Scan', 'scan 2', 'Scan 10', '']],
  ['text from Z to A, with blanks still last', { descending: true }, ['b10', 'b9', 'b', 'a', '']],
  [
    'numbers as people write them',
    { as: 'number' },
    ['(1,200.50)', '-3', '0', '.05', '$9.99', '10%', '1,000', '2e6', 'n/a', ''],
  ],
  ['long numbers without rounding', { as: 'number' }, ['90071992547409920', '90071992547409921', '90071992547409922']],
  ['decimal commas, when another row proves them', { as: 'number' }, ['1,234', '2,5', '1.000,00 €']],
  [
    'debits, other currencies and guarded or wide digits',
    { as: 'number' },
    ['5.00 DR', '3.00 CR', "'007", '１２', 'R$ 20'],
  ],
  [
    'serial dates and named zones',
    { as: 'date' },
    ['44761', 'Jan 9, 2023 11:05 PM EST', 'Jan 9, 2023 9:05 PM PST', '45232'],
  ],
  ['dates in several spellings', { as: 'date' }, ['2 Jan 1969', '2020-11-30', '23.04.2021', 'May 1, 2021']],
  ['days first, when another row proves it', { as: 'date' }, ['02/01/2021', '13/01/2021', '01/02/2021']],
  ['months first, when told', { as: 'date', order: 'mdy' }, ['01/02/2021', '02/01/2021']],
])('sorts %s', async (_, by, wanted) => {
  expect(await sorted(wanted.toReversed(), by)).toEqual(wanted);
});

test.each([
  [
    'dates with two-digit years',
    'date',
    'd-mmm-yy',
    [[8827, 1], [21_200, 1], '2 Jan 1969', [37_000, 1]],
    '1-Mar-24|15-Jan-58|2 Jan 1969|19-Apr-01',
  ],
  [
    'months, though asked for text',
    'text',
    'mmm-yy',
    [[45_292, 1], [45_323, 1], [45_383, 1], 'later'],
    'Jan-24|Feb-24|Apr-24|later',
  ],
  ['numbers, though asked for text', 'text', '0.0', [-10, -2, [1.5, 1], 1.75, 3], '-10|-2|1.5|1.75|3'],
  ['numbers that are shown rounded', 'number', '0"x"', [[10.2, 1], 10.3, [10.4, 1]], '10x|10.3|10x'],
])('sorts a workbook’s %s by their values', async (_, as, format, cells, wanted) => {
  const rows = rowsXml([['Value'], ...cells.toReversed().map((cell) => [cell])]);
  const files = { 'a.xlsx': await zipOf(xlsxParts({ sheets: [{ rows }], formats: [format] })) };
  const after = await (await planned(files, { steps: [{ op: 'sort', by: [{ column: 'Value', as }] }] })).apply();
  const { csv } = await readSheet(savedWorkbook(Buffer.from(after['a (result).xlsx'], 'latin1')));
  expect(csv.trim().split('\n').slice(1).join('|')).toBe(wanted);
});

test('lets the delimiter say what 1,234 means', async () => {
  expect(await sorted(['1,234', '5'], { as: 'number' }, ',')).toEqual(['5', '1,234']);
  expect(await sorted(['5', '1,234'], { as: 'number' }, ';')).toEqual(['1,234', '5']);
});

test('asks when nothing says how to read a date or a number', async () => {
  expect((await sorting(['2021-01-01', '03/04/2021'], { as: 'date' })).item('a.csv').problem).toMatchObject({
    code: 'ambiguous-date',
    line: 3,
  });
  expect((await sorting(['1,234', '5'], { as: 'number' })).item('a.csv').problem).toMatchObject({
    code: 'ambiguous-number',
    line: 2,
  });
});

test('warns of cells that are not of the kind', async () => {
  expect((await sorting(['soon', '1'], { as: 'number' })).item('a.csv').warnings).toMatchObject([
    { code: 'unreadable-value', line: 2 },
  ]);
});

test('is stable, leaves blank lines in place, and ends the row that had no line end', async () => {
  const steps = [
    {
      op: 'sort',
      by: [
        { column: 'n', as: 'number' },
        { column: 'v', descending: true },
      ],
    },
  ];
  const job = await planned({ 'a.csv': 'id,n,v\r\na,2,x\r\n\r\nb,1,x\nc,2,y\r\nd,1,X' }, { steps });
  expect(await job.apply()).toEqual({ 'a.csv': 'id,n,v\r\nb,1,x\n\r\nd,1,X\r\nc,2,y\r\na,2,x\r\n' });
});

test('leaves a file that is in order unchanged', async () => {
  expect((await sorting(['a', 'A', 'b'], {})).item('a.csv').status).toBe('unchanged');
});
