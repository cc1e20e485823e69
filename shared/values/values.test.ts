import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateOrderOf } from '../dates/read-date.ts';
import { amountOf, compareAmounts, decimalMarkOf, readAmount, readAmountFreely, writeAmount } from './amounts.ts';
import { ColumnReader } from './column-reader.ts';
import { AMOUNTS, DATES } from './notations.ts';

const plain = (text, mark = decimalMarkOf(text) ?? '.') => {
  const amount = readAmount(text, mark);
  return amount && writeAmount(amount);
};

test.each(
  Object.entries({
    '£1,629.34': '1629.34',
    '£1,200': '1200',
    '(5.00)': '-5.00',
    '$ (1,200.50)': '-1200.50',
    '(12,50 €)': '-12.50',
    '-€3': '-3',
    '€-3': '-3',
    '12.50-': '-12.50',
    '\u22127': '-7',
    '1,234.56 DR': '-1234.56',
    '3.00CR': '3.00',
    'R$ 1.234,56': '1234.56',
    'CA$1,300.00': '1300.00',
    "CHF 1'234.50": '1234.50',
    '1\u202F234,5 zł': '1234.5',
    'Rs. 12,34,567.00': '1234567.00',
    '12,- €': '12',
    '１２．５': '12.5',
    '="00123"': '123',
    "'-5": '-5',
    '.05': '0.05',
    '-0.00': '0.00',
    '1.5E-3': '0.0015',
    '2e3': '2000',
    '90071992547409921': '90071992547409921',
  }),
)('reads the amount %s', (text, wanted) => expect(plain(text)).toBe(wanted));

test.each(['', '-', '.', 'n/a', '12 34', '1,23,4', '1.2.3', '(5', '-5-', '-5 DR', '5-10', '12 JAN', '5k', '3/4', '5²'])(
  'takes “%s” for no amount',
  (text) => expect([plain(text, '.'), plain(text, ',')]).toEqual([undefined, undefined]),
);

test('a sort also takes grouped codes and counted things', () => {
  expect(['020 7946 0001', '5 PCS'].map((text) => readAmountFreely(text, '.').whole)).toEqual(['2079460001', '5']);
});

test('amounts compare as their numbers do', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(number, number, (a, b) => Math.sign(compareAmounts(amountOf(a), amountOf(b))) === Math.sign(a - b)),
  );
});

test('tells what a cell proves', () => {
  const marks = ['1,234', '1.234 €', '0,123', '1.5', '12', 'Rs. 5'].map(decimalMarkOf);
  expect(marks).toEqual(['either', 'either', ',', '.', undefined, undefined]);
  const dates = ['3/4/21', '13.04.2021 10:00', 'Fri 4/23/2021', '04/04/2021', '2021/04/13', '20100412', '31/02/2021'];
  expect(dates.map(dateOrderOf)).toEqual(['either', 'dmy', 'mdy', undefined, undefined, undefined, undefined]);
});

function column(notation, cells, told = {}) {
  const reader = new ColumnReader(notation, 'a.csv', told);
  for (const cell of reader.learns ? cells : []) reader.learn(cell);
  const values = cells.map((cell, at) => reader.read(cell, at + 2));
  return [values.map((value) => value?.parts?.month ?? value?.whole), reader.warning?.message];
}

test('the rest of a column settles a cell that reads both ways, or else the person is asked', () => {
  expect(column(DATES, ['03/04/2021', '13/05/2021'])).toEqual([[4, 5], undefined]);
  expect(column(AMOUNTS, ['1.234', '2,5'])).toEqual([['1234', '2'], undefined]);
  expect(() => column(AMOUNTS, ['5', '1,234'])).toThrow('“1,234” on line 3 of a.csv can be read in two ways');
  expect(() => column(DATES, ['03/04/2021', '13/05/2021', '05/13/2021'])).toThrow('two ways');
});

test('a column that goes against what was told is never read in silence', () => {
  const cells = ['03/04/2021', '05/13/2021'];
  expect(column(DATES, cells, { way: 'dmy' })).toEqual([[4, undefined], expect.stringContaining('Check them')]);
  expect(column(DATES, cells, { way: 'dmy', fileDecides: true })).toEqual([
    [3, 5],
    'Cells such as “03/04/2021” are read with the month first in a.csv, since it also has “05/13/2021”.',
  ]);
});
