import * as sheetJs from '@e965/xlsx';
import { expect, test } from 'vitest';
import {
  compoundOf,
  f64,
  join,
  xlsRecord as record,
  u16,
  u32,
  xlsBareSheet,
  xlsStream,
  xlsStyle,
  xlsSubstream,
  xlsText,
} from '../../../bench/binary-records.ts';
import { expectSameAsWhole } from '../../../testing/whole-reading.ts';
import { readSheet, savedWorkbook } from '../../../testing/workbooks.ts';

const FORMATS = ['General', '00000', 'dd/mm/yyyy'];
const counted = (text) => join([[text.length], Buffer.from(text, 'latin1')]);
const label = (row, column, text) => record(0x204, u16(row, column, 0, text.length), Buffer.from(text, 'latin1'));
const number = (row, column, value, style = 0) => record(0x203, u16(row, column, style), f64(value));
const part = (type, kind, records) => join([record(type, u16(0, kind, 0)), ...records, record(0x0a)]);
const sheetOf = (bytes, sheet?) => readSheet({ ...savedWorkbook(bytes, 'book.xls'), sheet });

const oldStyles = FORMATS.flatMap((code, id) => [
  record(0x41e, u16(0), counted(code)),
  record(0x443, [0, id], u32(0, 0), u16(0)),
]);

test.each(['biff2', 'biff3', 'biff4'] as const)('reads the %s that SheetJS writes', async (bookType) => {
  const rows = [['Zoe', 1.5, true, { t: 'n', v: 501, z: '00000' }]];
  const bytes = sheetJs.write(sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet(rows)), { type: 'buffer', bookType });
  expect((await sheetOf(bytes)).csv).toBe('Zoe,1.5,TRUE,00501\n');
});

test('reads the sheets within a workbook of Excel 4', async () => {
  const sheets = Object.entries({
    North: part(0x409, 0x10, [...oldStyles, number(0, 0, 501, 1)]),
    Chart: part(0x409, 0x20, []),
    South: part(0x409, 0x10, [label(1, 1, 'Zo\xeb')]),
  });
  const tabs = sheets.map(([name]) => record(0x85, counted(name)));
  const within = sheets.flatMap(([name, bytes]) => [record(0x8f, u32(bytes.length), counted(name)), bytes]);
  const read = await expectSameAsWhole(part(0x409, 0x100, [...tabs, ...within]));
  expect(read.map(({ name, cells }) => [name, ...cells])).toEqual([
    ['North', '1 0 number 501 00501'],
    ['South', '2 1 text Zoë Zoë'],
  ]);
});

const table = (text) => record(0xfc, u32(1, 1), xlsText(text));
const shared = (row) => record(0xfd, u16(row, 0, 0), u32(0));
const strays = [record(0x41e, u16(164), xlsText('000')), xlsStyle(0), xlsStyle(164), number(0, 0, 7, 1)];
const inCodePage = (codePage, text) =>
  xlsStream([record(0x42, u16(codePage)), xlsStyle(0)], [{ records: [label(0, 0, text)] }], 0x500);
const withVersion = (bytes, version) =>
  bytes.fill(u16(version), bytes.lastIndexOf(u16(0x600, 0x10)), bytes.lastIndexOf(u16(0x600, 0x10)) + 2);

test.each([
  ['a bare sheet with a code page', xlsBareSheet([record(0x42, u16(1251)), label(0, 0, '\xc6')]), 'Ж\n'],
  ['a bare sheet with padding after it', join([xlsBareSheet([number(0, 0, 1)]), Buffer.alloc(40)]), '1\n'],
  ['a sheet of Excel 97 with no workbook', xlsSubstream(0x10, [...strays, table('a'), shared(1)]), '007\na\n'],
  ['a sheet that the workbook does not list', join([xlsSubstream(5, []), xlsSubstream(0x10, strays)]), '007\n'],
  ['styles within a sheet', xlsStream([], [{ records: strays }]), '007\n'],
  ['two tables of strings', xlsStream([table('a')], [{ records: [shared(0), table('b'), shared(1)] }]), 'a\nb\n'],
  [
    'a cell of Excel 2 in a later file',
    xlsStream([], [{ records: [record(0x02, u16(0, 0), [0x40, 0, 0], u16(2))] }]),
    '2\n',
  ],
  [
    'a sheet of Excel 5 in a later file',
    withVersion(xlsStream([], [{ records: [label(0, 0, '\xe9')] }]), 0x500),
    'é\n',
  ],
  ['Polish Mazovia', compoundOf({ Book: inCodePage(620, '\x9c') }), 'Ł\n'],
])('reads %s', async (_, bytes, csv) => {
  await expectSameAsWhole(bytes);
  expect((await sheetOf(bytes)).csv).toBe(csv);
});

test.each([
  ['an unknown code page', inCodePage(77, '\x9c'), 'bad-workbook'],
  ['an old sheet that is cut short', part(0x09, 0x10, [number(0, 0, 1)]).subarray(0, -4), 'bad-workbook'],
  [
    'a string that only a later table has',
    xlsStream([], [{ records: [shared(0), table('a'), table('b')] }]),
    'bad-workbook',
  ],
  ['an old sheet with a password', part(0x209, 0x10, [record(0x2f, u16(1, 2))]), 'protected-workbook'],
])('refuses %s', (_, bytes, code) => expect(sheetOf(bytes)).rejects.toMatchObject({ problem: { code } }));
