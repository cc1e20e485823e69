import { expect, test } from 'vitest';
import { compoundOf, join, xlsRecord as record, u16, u32 } from '../../../bench/binary-records.ts';
import { readSheet, savedWorkbook } from '../../../testing/workbooks.ts';

const ended = (text) => Buffer.from(`${text}\0`, 'latin1');
const sheetOf = (bytes, sheet?) => readSheet({ ...savedWorkbook(bytes, 'book.xls'), sheet });

const notebook7 = (records) =>
  compoundOf({ PerfectOffice_MAIN: join([record(0, u16(0x1007)), ...records, record(1)]) });
const label7 = (page, text) => record(0x0f, [0, page], u16(0, 0), ended(`'${text}`));

test('reads a page of Quattro Pro 7 by its name', async () => {
  const page = (at, name) => [record(0xcc, ended(name)), label7(at, name)];
  const bytes = notebook7([...page(0, 'North'), ...page(1, 'South')]);
  expect(await sheetOf(bytes, 'South')).toMatchObject({ csv: 'South\n', sheet: 'South' });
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

test('reads a column of Quattro Pro 9', async () => {
  const bytes = notebook9([column9(0, 0, 2, [0x62], u16(2, 5, 1))]);
  expect((await sheetOf(bytes)).csv).toBe('5\n6\n');
});

test.each([
  ['an unknown kind of cell', notebook9([column9(0, 0, 1, [0x06])])],
  ['a row past the last', notebook9([column9(0, 2_000_000, 1, [0x02], u16(1))])],
  ['a stream of something else', compoundOf({ NativeContent_MAIN: Buffer.alloc(20) })],
])('calls a notebook with %s damaged', (_, bytes) =>
  expect(sheetOf(bytes)).rejects.toMatchObject({ problem: { code: 'bad-workbook' } }),
);
