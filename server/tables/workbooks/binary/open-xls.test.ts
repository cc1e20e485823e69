import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../../shared/limits.ts';
import { ProblemError } from '../../../../shared/problems.ts';
import {
  compoundOf,
  f64,
  xlsRecord as record,
  xlsStyle as style,
  u16,
  u32,
  xlsCharacters,
  xlsStream,
  xlsSubstream,
  xlsText,
} from '../../../bench/binary-records.ts';
import { expectSameAsWhole } from '../../../testing/whole-reading.ts';
import { readSheet, savedWorkbook } from '../../../testing/workbooks.ts';

const STYLES = [record(0x41e, u16(164), xlsText('0.0 "€"')), style(0), style(164), style(14)];
const number = (row, column, value, style = 0) => record(0x203, u16(row, column, style), f64(value));
const shared = (row, column, index) => record(0xfd, u16(row, column, 0), u32(index));
const formula = (place, result) => record(0x06, place, result, Buffer.alloc(6), u16(3), [0x1e, 1, 0]);
const result = (kind, value = 0) => u16(kind, value, 0, 0xffff);
const xlsOf = (globals, ...sheets) => compoundOf({ Workbook: xlsStream([...STYLES, ...globals], sheets) });
const csvOf = async (bytes, sheet?) => (await readSheet({ ...savedWorkbook(bytes, 'book.xls'), sheet })).csv;
const expectRefusal = (reading, code) => expect(reading).rejects.toMatchObject({ problem: { code } });

const text = fc.string({ unit: fc.constantFrom('a', 'é', 'Ж', '語'), minLength: 1 });
const shortNumber = fc.oneof(
  fc.integer().map((bits) => bits | 2),
  fc.integer({ min: 0x3f00_0000, max: 0x4100_0000 }),
);

test('reads every kind of cell in any order, past charts and pictures', async () => {
  const records = fc.tuple(fc.nat(5), fc.nat(5), fc.nat(2)).chain(([row, column, style]) => {
    const place = u16(row, column, style);
    const several = (type, cells) => [record(type, u16(row, column), ...cells, u16(column + cells.length - 1))];
    return fc.oneof(
      fc.nat(99_999).map((value) => [number(row, column, value / 7, style)]),
      shortNumber.map((bits) => [record(0x27e, place, u32(bits))]),
      fc.array(shortNumber, { minLength: 1, maxLength: 4 }).map((all) =>
        several(
          0xbd,
          all.map((bits) => [...u16(style), ...u32(bits)]),
        ),
      ),
      text.map((value) => [record(0x204, place, xlsText(value))]),
      text.map((value) => [record(0xd6, place, xlsText(value), u16(0))]),
      fc
        .tuple(text, text)
        .map(([start, end]) => [
          formula(place, result(0)),
          record(0x207, u16(start.length + end.length), xlsCharacters(start)),
          record(0x3c, xlsCharacters(end)),
        ]),
      fc.constantFrom(f64(1.5), result(1, 1), result(2, 7), result(3)).map((saved) => [formula(place, saved)]),
      fc.constantFrom(
        [record(0x205, place, [1, 0])],
        [record(0x205, place, [0x17, 1])],
        [record(0x201, place)],
        several(0xbe, [u16(0), u16(1)]),
        [xlsSubstream(0x20, [number(row, column, 404)])],
        [record(0xec, Buffer.alloc(8224)), record(0x3c, Buffer.alloc(8224))],
        [record(0x208, u16(row, 0, 0, 0, 0, 0, 0x20, 0))],
      ),
    );
  });
  await fc.assert(
    fc.asyncProperty(fc.array(records, { maxLength: 40, size: 'max' }), async (groups) => {
      const [{ losses }] = await expectSameAsWhole(xlsOf([], { records: groups.flat() }), ['formulas']);
      expect(losses.has('formulas')).toBe(groups.some(([first]) => first.readUInt16LE() === 0x06));
    }),
    { numRuns: 60 },
  );
});

test('joins shared strings that are split between records, whatever the width of each piece', async () => {
  const string = fc.record({
    pieces: fc.array(text, { minLength: 1, maxLength: 3 }),
    isRich: fc.boolean(),
    endsRecord: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(string, { minLength: 1 }), async (strings) => {
      const contents = [[u32(strings.length, strings.length)]];
      for (const { pieces, isRich, endsRecord } of strings) {
        const [first, ...rest] = pieces.map(xlsCharacters);
        const flags = isRich ? Buffer.from([first[0] | 0x0c, ...u16(1), ...u32(3)]) : first.subarray(0, 1);
        contents.at(-1).push(u16(pieces.join('').length), flags, first.subarray(1));
        contents.push(...rest.map((piece) => [piece]));
        if (isRich) contents.at(-1).push(u32(9));
        if (endsRecord) contents.push([]);
        if (isRich) contents.at(-1).push(Buffer.from('aid'));
      }
      const table = contents.map((pieces, index) => record(index === 0 ? 0xfc : 0x3c, ...pieces));
      const csv = await csvOf(xlsOf(table, { records: strings.map((_, index) => shared(index, 0, index)) }));
      expect(csv).toBe(strings.map(({ pieces }) => `${pieces.join('')}\n`).join(''));
    }),
    { numRuns: 40 },
  );
});

test('reads a sheet that was saved column by column, and is too large to order at once', async () => {
  const rows = Array.from({ length: 12_000 }, (_, row) => Array.from({ length: 10 }, (_, column) => row + column));
  const cells = rows[0].flatMap((column) =>
    rows.flatMap((values, row) => [0x27e, 10, row, column, 0, values[column] * 4 + 2, 0]),
  );
  const records = [Buffer.from(Uint16Array.from(cells).buffer)];
  expect(await csvOf(xlsOf([], { records }))).toBe(`${rows.join('\n')}\n`);
});

test('follows sectors that are scattered, and a table of them that outgrows the header', async () => {
  const picture = Array(900).fill(record(0x3c, Buffer.alloc(8224)));
  const bytes = xlsOf([record(0xeb), ...picture], { records: [number(0, 0, 1234.5)] });
  expect(bytes.readUInt32LE(72)).toBeGreaterThan(0);
  // Moves the first sector of the stream behind its second.
  const entry = bytes.indexOf(Buffer.from('Workbook', 'utf16le'));
  const first = bytes.readUInt32LE(entry + 116);
  const sector = (index) => bytes.subarray((index + 1) * 512, (index + 2) * 512);
  Buffer.concat([sector(first + 1), sector(first)]).copy(bytes, (first + 1) * 512);
  const table = bytes.readUInt32LE(76);
  u32(first + 2, first).copy(bytes, (table + 1) * 512 + first * 4);
  bytes.writeUInt32LE(first + 1, entry + 116);
  expect(await csvOf(bytes)).toBe('1234.5\n');
});

test('lists no chart sheet, and names macros, named ranges and print areas as lost', async () => {
  const name = (flags, written) =>
    record(0x18, u16(flags), [0, written.length], Buffer.alloc(10), xlsCharacters(written));
  const sheets = [{ records: [], kind: 0x20 }, { records: [], hidden: true }, { records: [number(0, 0, 1)] }];
  const Workbook = xlsStream([...STYLES, name(0, 'Total'), name(0x20, '\x06')], sheets);
  const read = await expectSameAsWhole(compoundOf({ Workbook, '_VBA_PROJECT_CUR/VBA/dir': Buffer.from('x') }));
  expect(read.map(({ name }) => name)).toEqual(['B', 'C']);
  expect(read[1].losses).toEqual(new Set(['styles', 'macros', 'names', 'printing']));
});

test.each([
  [1251, [0xc6, 0xf3, 0xea], 'Жук'],
  [932, [0x8c, 0xea], '語'],
  [0x8000, [0x8e], 'é'],
])('reads the text of Excel 95 in code page %d', async (codePage, bytes, expected) => {
  const records = [record(0x204, u16(0, 0, 0, bytes.length), bytes)];
  const Book = xlsStream([record(0x42, u16(codePage)), style(0)], [{ records }], 0x500);
  const [{ cells }] = await expectSameAsWhole(compoundOf({ Book }));
  expect(cells).toEqual([`1 0 text ${expected} ${expected}`]);
});

test('shows a date in a built-in East Asian format as a date', async () => {
  expect(await csvOf(xlsOf([style(57)], { records: [number(0, 0, 45_351, 3)] }))).toBe('2024-02-29\n');
});

test('says that it has a password, is too large, or lacks a string', async () => {
  await expectRefusal(csvOf(xlsOf([record(0x2f, u16(0, 1, 2))], { records: [] })), 'protected-workbook');
  await expectRefusal(csvOf(xlsOf([], { records: [shared(0, 0, 0)] })), 'bad-workbook');
  const file = savedWorkbook(xlsOf([], { records: [] }));
  fs.truncateSync(file.location, LIMITS.otherWorkbookBytes + 1);
  await expectRefusal(readSheet(file), 'too-large');
});

const strings = record(0xfc, u32(1, 1), xlsText('Ely'));
const sound = xlsOf([strings], { records: Array.from({ length: 400 }, (_, row) => shared(row, 0, 0)) });

test('never gives a part of a sheet that is cut short', async () => {
  for (let length = 4; length < sound.lastIndexOf(record(0x0a)); length += 97) {
    await expectRefusal(csvOf(sound.subarray(0, length)), 'bad-workbook');
  }
});

test('calls a sheet that runs into the next damaged, and still reads the next', async () => {
  const overlong = Buffer.concat([number(0, 0, 1), u16(0xec, 24)]);
  const bytes = xlsOf([], { records: [overlong] }, { records: [number(1, 0, 2)] });
  await expectRefusal(csvOf(bytes), 'bad-workbook');
  expect(await csvOf(bytes, 'B')).toBe('\n2\n');
});

test('a changed byte gives cells or a plain refusal', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(2600), fc.nat(255), async (at, byte) => {
      const outcome = await csvOf(Buffer.from(sound).fill(byte, at, at + 1)).catch((error) => error);
      if (typeof outcome !== 'string') expect(outcome).toBeInstanceOf(ProblemError);
    }),
    { numRuns: 60 },
  );
});
