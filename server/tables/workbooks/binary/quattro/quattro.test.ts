import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compoundOf, f64, join, xlsRecord as record, u16, u32 } from '../../../../bench/binary-records.ts';
import { expectSameAsWhole } from '../../../../testing/whole-reading.ts';
import { readSheet, savedWorkbook } from '../../../../testing/workbooks.ts';

const ended = (text) => Buffer.from(`${text}\0`, 'latin1');
const letters = fc.string({ unit: fc.constantFrom('a', '-', 'é'), maxLength: 5 });
const sheetOf = (bytes, sheet?) => readSheet({ ...savedWorkbook(bytes, 'book.xls'), sheet });

const notebook7 = (records) =>
  compoundOf({ PerfectOffice_MAIN: join([record(0, u16(0x1007)), ...records, record(1)]) });
function cell7(page, [row, column, kind, value, text]) {
  const place = join([[column, page], u16(row, 0)]);
  return [
    record(0x0d, place, u16(value)),
    record(0x0e, place, f64(value / 7)),
    record(0x0f, place, ended(`'${text}`)),
    record(0x10, place, f64(value / 3), u32(0)),
    record(0x33, place, ended(`'${text}`)),
  ][kind];
}

test('reads every kind of cell of Quattro Pro 7, on each page', async () => {
  const page = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(4), fc.nat(0xffff), letters));
  await fc.assert(
    fc.asyncProperty(fc.array(page, { maxLength: 3 }), async (pages) => {
      await expectSameAsWhole(notebook7(pages.flatMap((cells, at) => cells.map((cell) => cell7(at, cell)))));
    }),
    { numRuns: 30 },
  );
});

test('gives the pages of Quattro Pro 7 their names', async () => {
  const page = (at, name) => [record(0xcc, ended(name)), cell7(at, [0, 0, 2, 0, name])];
  const bytes = notebook7([...page(0, 'North'), ...page(1, 'South')]);
  expect(await sheetOf(bytes, 'South')).toMatchObject({ csv: 'South\n', sheets: ['North', 'South'] });
});

const STRINGS = ['Ely', 'Zoë', '', 'Rye'];
function notebook9(pages) {
  const strings = record(0x407, u32(0, 0, 0), ...STRINGS.flatMap((text) => [u16(text.length), [0], ended(text)]));
  const written = pages.flatMap((records, at) => [
    record(0x601, u16(at, 0, 0), u32(0, 0, 0), at === 1 ? join([u16(5), [0], ended('South')]) : [0, 0, 0]),
    ...records,
    record(0x602),
  ]);
  const styles = record(0x0a, u32(3), u16(0, 0x22, 0), u16(0, 0x0e, 0), u16(0, 1, 0));
  const head = record(1, Buffer.from('QPW9'), Buffer.alloc(10));
  return compoundOf({ NativeContent_MAIN: join([head, styles, strings, ...written, record(2)]) });
}
const column9 = (column, row, count, ...runs) => [
  record(0xa01, u16(column), u32(row, row + count - 1)),
  record(0xc01, u32(row, count), ...runs),
];

test('reads every kind of cell of Quattro Pro 9, on each page', async () => {
  const run = fc
    .tuple(fc.nat(0xffff), fc.integer({ min: 1, max: 3 }))
    .chain(([value, style]) =>
      fc.constantFrom(
        [3, [0x41], u16(3)],
        [1, [0x82], u16(style, value)],
        [1, [0x03], u16(value)],
        [1, [0x04], u32(value * 4 + 3)],
        [1, [0x85], u16(style), f64(value / 7)],
        [1, [0x07], u32(style)],
        [1, [0x08], f64(value % 2 ? Number.NaN : value), Buffer.alloc(6)],
        [2, [0x42], u16(2, value, 7)],
        [2, [0x47], u16(2), u32(4, style)],
        [4, [0x62], u16(4, value, 30_000)],
        [4, [0x63], u16(4, value, 0xfffd)],
        [3, [0x67], u16(3), u32(2), u16(1)],
      ),
    );
  const column = ([at, row, runs]) => {
    const count = runs.reduce((sum, [cells]) => sum + cells, 0);
    return column9(at, row, Math.max(1, count), ...runs.flatMap(([, ...pieces]) => pieces));
  };
  const result = record(0xc02, u16(2), u32(1), u16(2), [0], Buffer.from('ok'));
  const page = fc
    .uniqueArray(fc.tuple(fc.nat(4), fc.nat(4), fc.array(run, { maxLength: 5 })), {
      minLength: 1,
      selector: ([at]) => at,
    })
    .map((columns) => [...columns.flatMap(column), result]);
  await fc.assert(
    fc.asyncProperty(fc.array(page, { minLength: 1, maxLength: 3 }), async (pages) => {
      await expectSameAsWhole(notebook9(pages));
    }),
    { numRuns: 40 },
  );
});

test('gives each number of a series the format of its run', async () => {
  const bytes = notebook9([column9(0, 0, 2, [0xe2], u16(1, 2, 5, 1))]);
  expect((await sheetOf(bytes)).csv).toBe('5.00\n6.00\n');
});

test.each([
  ['an unknown kind of cell', notebook9([column9(0, 0, 1, [0x06])])],
  ['a row past the last', notebook9([column9(0, 2_000_000, 1, [0x02], u16(1))])],
  ['a stream of something else', compoundOf({ NativeContent_MAIN: Buffer.alloc(20) })],
])('calls a notebook with %s damaged', (_, bytes) =>
  expect(sheetOf(bytes)).rejects.toMatchObject({ problem: { code: 'bad-workbook' } }),
);
