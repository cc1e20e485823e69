import { expect, test } from 'vitest';
import {
  bookOf,
  changed,
  ORDERS,
  partsOf,
  plannedWhole,
  resultOf,
  sortedBy,
  WITH_TABLE,
  without,
} from '../../../testing/whole-workbooks.ts';

const summaryOf = (formulas: string[]) => formulas.map((f) => [{ f, v: 1 }]);
const withSummary = (formulas: string[], book = {}, sheet = {}) =>
  bookOf({ Data: { rows: ORDERS, ...sheet }, Summary: summaryOf(formulas) }, book);
const pick = (...columns) => ({ op: 'pick', columns }) as const;

async function expectFollowed(steps, pairs: [string, string][], book = {}, sheet = {}) {
  const result = await changed(
    withSummary(
      pairs.map(([before]) => before),
      book,
      sheet,
    ),
    steps,
  );
  expect(Object.values(result.cells(2))).toEqual(pairs.map(([, after]) => `=${after}`));
  return result;
}

test('ranges shrink and cells follow when the row that others share a formula with is removed', async () => {
  const { cells, parts } = await expectFollowed(
    [without('Name', 'Cy')],
    [
      ['SUM(Data!$B$2:$B$5)&"Data!B5"', 'SUM(Data!$B$2:$B$4)&"Data!B5"'],
      ["'Data'!D6+data!B4", "'Data'!D5+data!B3"],
      ['SUM(Data!B:B,Data!3:5,Data!B2:B1048576)', 'SUM(Data!B:B,Data!2:4,Data!B2:B1048576)'],
      ['[1]Data!B5+Data!B5+B5', '[1]Data!B5+Data!B4+B5'],
      ['SUM(OFFSET(Data!$B$2,0,0,3))', 'SUM(OFFSET(Data!$B$2,0,0,3))'],
      ['SUM(Seats)', 'SUM(Seats)'],
    ],
    { names: { Seats: 'Data!$B$2:$B$5', '_xlnm.Print_Area': 'Data!$A$1:$D$6,Data!$A$2' } },
  );
  expect(cells()).toMatchObject({ A2: 'Ann', D2: '=B2*C2 → 20', D4: '=B4*C4 → 32', D5: '=SUM(D2:D4)' });
  expect(parts['xl/workbook.xml']).toMatch(/>Data!\$B\$2:\$B\$4<.*>Data!\$A\$1:\$D\$5<.*fullCalcOnLoad="1"/);
  expect(Object.values(parts).join()).not.toContain('Cy');
});

test('in a sort, a reference follows its row and a running total runs in the new order', async () => {
  const rows = ORDERS.slice(0, 5).map((row, at) => [...row, at ? { f: `SUM(B$2:B${at + 1})`, v: 1 } : 'So far']);
  const book = bookOf({ Data: rows, Summary: summaryOf(['Data!B2+SUM(Data!B2:B5)']) });
  const { cells } = await changed(book, [sortedBy('Name')]);
  expect(cells()).toMatchObject({ A2: 'Ann', D2: '=B2*C2 → 20', E2: '=SUM(B$2:B2)', A4: 'Cy', E4: '=SUM(B$2:B4)' });
  expect(cells(2).A1).toBe('=Data!B4+SUM(Data!B2:B5)');
});

test('when columns move, so does the number by which a lookup names one', async () => {
  const { cells } = await expectFollowed(
    [pick('Name', 'Due', { name: 'Paid', value: 'no' }, 'Seats', 'Price')],
    [
      ['VLOOKUP("Eve",Data!A:D,4,0)', 'VLOOKUP("Eve",Data!A:E,2,0)'],
      ['VLOOKUP("Eve",Data!A2:B5, 2)', 'VLOOKUP("Eve",Data!A2:D5, 4)'],
      ['VLOOKUP("Eve",All,3,0)', 'VLOOKUP("Eve",All,5,0)'],
      ['INDEX(Data!A2:D5,2,2)+SUM(Data!B2:C2)', 'INDEX(Data!A2:E5,2,4)+SUM(Data!D2:E2)'],
    ],
    { names: { All: 'Data!$A$2:$D$5' } },
  );
  expect(cells()).toMatchObject({ B1: 'Due', C1: 'Paid', B3: '=D3*E3 → 20', C3: 'no', B6: '=SUM(B2:B5)' });
});

test('a table follows its rows and columns, and formulas follow its names', async () => {
  const { parts } = await expectFollowed(
    [
      without('Name', 'Eve'),
      pick('Name', 'Price', { column: 'Seats', name: 'No. [#]' }, 'Due', { name: 'Paid', value: '' }),
    ],
    [
      ['SUM(T[Seats])+T[[#Totals],[Due]]', "SUM(T[No. '['#']])+T[[#Totals],[Due]]"],
      ['SUM(T[[Price]:[Seats]])', "SUM(T[[Price]:[No. '['#']]])"],
      ['VLOOKUP("Bob",T[],3,0)', 'VLOOKUP("Bob",T[],2,0)'],
    ],
    {},
    WITH_TABLE,
  );
  expect(parts['xl/table1.xml']).toMatch(/ref="A1:E5".*ref="A1:E4"><filterColumn colId="1".*\[No\. '\['#'\]\]\]\*B2</);
});

test('only the values that may be wrong are dropped, and other parts are copied as they are', async () => {
  const rows = [
    ['Name', 'Seats', 'Twice', 'Again', 'Price', 'Share'],
    ...[2, 3].map((row) => [
      `P${row}`,
      row,
      ...[`B${row}*2`, `C${row}+1`, `VLOOKUP(A${row},Prices!A:B,2,0)`, `B${row}/SUM(B:B)`].map((f) => ({ f, v: 7 })),
    ]),
  ];
  const spill = [[{ f: '<f t="array" ref="A1:A2">Near!A1:A2</f>', v: 7 }], [7]];
  const book = bookOf({ Data: rows, Prices: [['P2', { f: '1+A9', v: 7 }]], Near: summaryOf(['Data!B2']), Far: spill });
  const job = await plannedWhole(book, [{ op: 'replace', column: 'Seats', find: '3', with: '5' }]);
  const [before, after] = [await partsOf(await book), await resultOf(job)];
  const dropped = (sheet: number) =>
    Object.entries(after.cells(sheet)).flatMap(([cell, content]) => (/^=[^→]*$/.test(`${content}`) ? cell : []));
  expect([1, 2, 3].map(dropped)).toEqual([['F2', 'C3', 'D3', 'F3'], [], ['A1']]);
  expect(after.cells(4)).toEqual({ A1: '=Near!A1:A2' });
  for (const part of ['xl/worksheets/sheet2.xml', 'xl/styles.xml']) expect(after.parts[part]).toBe(before[part]);
  expect(job.diff('a.xlsx', 'all').map(({ stale }) => stale)).toEqual([[5], [2, 3, 5]]);
  expect(job.item('a.xlsx')?.warnings.at(-1)?.message).toContain('work out 7 formulas');
});

test('a total stays a formula when a replacement fits its text, and a typed one is reported', async () => {
  const job = await plannedWhole(bookOf({ Data: ORDERS }), [{ op: 'replace', find: '9', with: '7' }]);
  expect((await resultOf(job)).cells()).toMatchObject({ C4: 7, D4: '=B4*C4', D6: '=SUM(D2:D5)' });
  expect(job.item('a.xlsx')?.warnings.map(({ code }) => code)).toEqual(['left-to-calculate']);
  const typed = await plannedWhole(bookOf({ Data: [...ORDERS.slice(0, 5), ['Total', '', '', 91]] }), [
    without('Name', 'Cy'),
  ]);
  expect(typed.item('a.xlsx')?.warnings.map(({ code }) => code)).toEqual(['stale-total']);
});

const merged = (ref: string) => ({ after: `<mergeCells count="1"><mergeCell ref="${ref}"/></mergeCells>` });
const arrayRows = ORDERS.map((row, at) =>
  row.with(3, at === 1 ? { f: '<f t="array" ref="D2:D5">B2:B5</f>', v: 1 } : at ? 1 : 'Due'),
);
const pivot = { 'xl/pivotCache/pivotCacheDefinition1.xml': '<p><worksheetSource name="T"/></p>' };

test.each(
  [
    [
      'the formula in A1 on the sheet “Summary” needs B3 on “Data”, which would be removed',
      without('Name', 'Ann'),
      ['Data!B3'],
    ],
    ['the formula in D2 on the sheet “Data” needs B2, which would be removed', { op: 'drop', columns: ['Seats'] }],
    ['needs B2:B3 on “Data”, whose cells would no longer lie together', sortedBy('Name'), ['SUM(Data!B2:B3)']],
    ['needs Data:Summary!B5, whose cells would differ', without('Name', 'Ann'), ['SUM(Data:Summary!B5)']],
    ['its first column would no longer be the first', pick('Seats', 'Name', 'Price', 'Due'), ['VLOOKUP(1,Data!A:D,4)']],
    ['the name “Top” needs A2', without('Name', 'Cy'), [], { names: { Top: 'Data!$A$2' } }],
    ['the merged cells C2:C3 on the sheet “Data” are among the rows', sortedBy('Name'), [], {}, merged('C2:C3')],
    ['would lose their text with their first row', without('Name', 'Cy'), [], {}, merged('C2:C3')],
    [
      'one array formula fills D2:D5 on the sheet “Data”, and a part of it would be sorted',
      sortedBy('Name'),
      [],
      {},
      { rows: arrayRows },
    ],
    ['a pivot table takes its figures from the sheet “Data”', sortedBy('Name'), [], { parts: pivot }, WITH_TABLE],
    ['would have two columns named “Name”', pick('Name', 'Seats', 'Price', 'Due', 'Name'), [], {}, WITH_TABLE],
    ['digitally signed', sortedBy('Name'), [], { parts: { '_xmlsignatures/sig1.xml': '<s/>' } }],
  ].map(([words, step, formulas = [], book, sheet]) => [words, step, formulas, book, sheet]),
)('refuses, and says: %s', async (words, step, formulas, book, sheet) => {
  const job = await plannedWhole(withSummary(formulas, book, sheet), [step]);
  expect(job.item('a.xlsx')).toMatchObject({
    status: 'blocked',
    problem: { code: 'cannot-keep-whole', message: expect.stringContaining(words) },
  });
});

test('a total that does not name its table follows a renamed column', async () => {
  const rows = ORDERS.with(5, ['Total', '', '', { f: 'SUBTOTAL(109,[Due])', v: 91 }]);
  const { cells } = await changed(bookOf({ Data: { rows, ...WITH_TABLE } }), [
    { op: 'label', column: 'Due', name: 'Owed' },
  ]);
  expect(cells().D6).toBe('=SUBTOTAL(109,T[Owed])');
});
