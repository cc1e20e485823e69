import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasLibreOffice, shownByLibreOffice } from '../../../testing/libre-office.ts';
import { bookOf, changed, ORDERS, sortedBy, WITH_TABLE, without } from '../../../testing/whole-workbooks.ts';

const PEOPLE = ORDERS.slice(1, 5).map(([Name, Seats, Price]) => ({ Name, Seats, Price }));
const SUMMARY = ['Data!D6', 'SUM(T[Seats])', 'Data!D5', 'VLOOKUP("Bob",Data!A:D,3,0)', 'SUM(Dues)'].map((f) => [
  { f, v: 0 },
]);

const chores = fc.record({
  gone: fc.subarray(['Cy', 'Ann', 'Eve']),
  by: fc.constantFrom('Name', 'Price'),
  order: fc.shuffledSubarray(['Seats', 'Price', 'Due'], { minLength: 3 }),
  seats: fc.integer({ min: 5, max: 9 }),
});

function expected({ gone, by, order, seats }) {
  const rows = PEOPLE.filter(({ Name }) => !gone.includes(Name))
    .sort((a, b) => (a[by] < b[by] ? -1 : 1))
    .map((row) => ({ ...row, Seats: row.Name === 'Bob' ? seats : row.Seats }))
    .map((row) => ({ ...row, Due: row.Seats * row.Price }));
  const sum = (column: string) => rows.reduce((total, row) => total + row[column], 0);
  const lines = [...rows, { Name: 'Total', Due: sum('Due') }].map((row) =>
    ['Name', ...order].map((name) => row[name]).join(),
  );
  return [[['Name', ...order].join(), ...lines], [sum('Due'), sum('Seats'), seats * 8, 8, sum('Due')].map(String)];
}

test('LibreOffice shows the right figures after rows and columns have gone, moved and changed', async ({ skip }) => {
  if (!process.env.TIDYBATCH_NEEDS_LIBREOFFICE && !hasLibreOffice()) {
    console.log('LibreOffice (soffice) is not on the PATH, so no result was opened in a spreadsheet program.');
    skip();
  }
  const book = await bookOf(
    { Data: { rows: ORDERS, ...WITH_TABLE }, Summary: SUMMARY },
    { names: { Dues: 'Data!$D$2:$D$5' } },
  );
  const cases = fc.sample(chores, 5);
  const results: Record<string, Buffer> = {};
  for (const [at, { gone, by, order, seats }] of cases.entries()) {
    const edit = { op: 'replace', column: 'Seats', find: '4', with: `${seats}` };
    results[at] = (
      await changed(book, [
        without('Name', 'Nobody', ...gone),
        sortedBy(by),
        edit,
        { op: 'pick', columns: ['Name', ...order] },
      ])
    ).bytes;
  }
  const typed = bookOf(
    {
      Data: [
        ['Day', 'Paid'],
        [{ v: 31110, s: 1 }, '£1,629.34'],
        ['9 Jul 2002', '5.5'],
      ],
      Sum: [[{ f: 'SUM(Data!A:B)', v: 0 }]],
    },
    { formats: ['d-mmm-yy'] },
  );
  const tidy = [
    { op: 'tidy', how: 'date', columns: ['Day'], format: 'dd/MM/yyyy' },
    { op: 'tidy', how: 'number', columns: ['Paid'] },
  ];
  const shown = await shownByLibreOffice({ ...results, typed: (await changed(typed, tidy)).bytes });

  for (const [at, chore] of cases.entries())
    expect([shown[`${at}-Data`], shown[`${at}-Summary`]], JSON.stringify(chore)).toEqual(expected(chore));
  expect(shown['typed-Data']).toEqual(['Day,Paid', '04/03/1985,1629.34', '09/07/2002,5.5']);
  expect(shown['typed-Sum']).toEqual(['70190.84']);
});
