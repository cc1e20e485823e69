import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { convertResult, findResult } from '../../../plans/index.ts';
import { tempFolder } from '../../../testing/folders.ts';
import { asItIs, planned } from '../../../testing/plans.ts';
import { bookOf, plannedWhole, resultOf, written } from '../../../testing/whole-workbooks.ts';

const formats = ['d-mmm-yy', '"£"#,##0', '0%', '00000', 'hh:mm'];
const replace = (column: string, find: string, text: string) => ({ op: 'replace', column, find, with: text });

test.each([
  ['whole', 'a.xlsx'],
  ['values', 'a (result).xlsx'],
])('an edited number or date stays one (%s)', async (workbooks, name) => {
  const cells = [
    { v: 7325, s: 1 },
    { v: 1200, s: 2 },
    { v: 0.12, s: 3 },
    { v: 501, s: 4 },
    { v: 0.5, s: 5 },
    7,
    2138,
    '12',
    { v: 31110.5, s: 1 },
  ];
  const book = bookOf({ Data: [[...'ABCDEFGHI'].map((letter) => `Col ${letter}`), cells] }, { formats });
  const steps = [
    replace('Col A', 'Jan', 'Feb'),
    replace('Col B', '200', '350'),
    replace('Col C', '12', '15'),
    replace('Col D', '501', '502'),
    replace('Col E', '12:', '18:'),
    replace('Col F', '7', 'n/a'),
    { op: 'tidy', how: 'pad', digits: 5, columns: ['Col G'] },
    replace('Col H', '2', '3'),
    { op: 'tidy', how: 'upper', columns: ['Col I'] },
  ];
  const result = await resultOf(await plannedWhole(book, steps, { workbooks }), name);
  expect(Object.values(result.cells()).slice(9)).toEqual([7356, 1350, 0.15, 502, 0.75, 'n/a', '02138', '13', 31110.5]);
  expect(['A2', 'B2', 'C2', 'D2', 'E2'].map(result.format)).toEqual(formats);
});

test('tidied dates and new columns of numbers become real ones, in a workbook that counts from 1904', async () => {
  const book = bookOf(
    {
      Data: [
        ['Day', 'Place'],
        ['4 March 1985', '12 High St'],
        ['2002-07-09', '7 Low Rd'],
      ],
    },
    { date1904: true },
  );
  const steps = [
    { op: 'tidy', how: 'date', columns: ['Day'] },
    { op: 'splitColumn', column: 'Place', separator: ' ', names: ['No', 'Street'] },
  ];
  const { cells, format } = await resultOf(await plannedWhole(book, steps));
  expect(cells()).toMatchObject({ A2: 31110 - 1462, A3: 37446 - 1462, C1: 'No', C2: 12, D2: 'High St' });
  expect(format('A3')).toBe('yyyy-mm-dd');
});

test('combining keeps types, formats and hidden digits, through later steps too', async () => {
  const files = {
    '1.xlsx': await bookOf(
      {
        S: [
          ['Code', 'Paid', 'Day', 'Card'],
          ['123', { v: 10.4, s: 2 }, { v: 31110, s: 1 }, 4000123412341234],
        ],
      },
      { formats },
    ),
    '2.xlsx': await bookOf(
      {
        S: [
          ['Day', 'Code', 'Paid'],
          [{ v: 100, s: 1 }, 7, 2],
        ],
      },
      { formats: ['dd/mm/yyyy'], date1904: true },
    ),
    '3.csv': 'Code,Paid,Day,Card\nA1,3.50,2020-01-31,4000123412341235999\n',
  };
  const job = await planned(files, { steps: [{ op: 'merge', output: 'all.xlsx' }, { op: 'dedupe' }] });
  const { cells, format } = await resultOf(job, 'all.xlsx');
  expect(Object.values(cells()).slice(4)).toEqual([
    '123',
    10.4,
    31110,
    4000123412341234,
    7,
    2,
    1562,
    'A1',
    3.5,
    43861,
    '4000123412341235999',
  ]);
  expect(['B2', 'C2', 'C3'].map(format)).toEqual(['"£"#,##0', 'd-mmm-yy', 'dd/mm/yyyy']);
});

test('“As Excel” makes numbers and dates only of the columns that lose nothing', async () => {
  const columns = {
    Count: ['12', '-3', 12],
    Price: ['£1,629.30', '£5.00', 1629.3],
    German: ['1.200', '3,5', 1200],
    Share: ['12.5%', '', 0.125],
    Day: ['03/04/2024', '25/12/2024', 45385],
    Moment: ['2024-04-03 06:00', '2024-04-04', 45385.25],
    Zip: ['90210', '02138'],
    Phone: ['4420794600', '4420794601'],
    EitherNumber: ['1.200', '3.500'],
    EitherDay: ['03/04/2024', '05/06/2024'],
    Zoned: ['2024-04-03T06:00Z', '2024-04-04'],
    ShortYear: ['25/12/24', '26/12/24'],
    Mixed: ['1', 'n/a'],
  };
  const lines = [Object.keys(columns), ...[0, 1].map((row) => Object.values(columns).map((cells) => cells[row]))];
  const { plan } = await planned(
    { 'a.csv': lines.map((cells) => cells.join(';')).join('\n') },
    { steps: [{ op: 'dedupe' }] },
  );
  async function firstRow(typed: boolean) {
    const { location } = await convertResult(
      plan,
      findResult(plan, asItIs, 'a.csv'),
      'xlsx',
      path.join(tempFolder(), 'a'),
      asItIs,
      { typed },
    );
    return Object.values((await written(fs.readFileSync(location))).cells()).slice(13, 26);
  }
  expect(await firstRow(true)).toEqual(Object.values(columns).map(([text, , value]) => value ?? text));
  expect(await firstRow(false)).toEqual(lines[1]);
});
