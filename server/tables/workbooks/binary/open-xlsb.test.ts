import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemError } from '../../../../shared/problems.ts';
import { f64, xlsbRecord as record, u16, u32, xlsbParts, xlsbRow, xlsbText } from '../../../bench/binary-records.ts';
import { expectSameAsWhole } from '../../../testing/whole-reading.ts';
import { readSheet, savedWorkbook, zipOf } from '../../../testing/workbooks.ts';

const STRINGS = ['', 'Zoë', '語'.repeat(30_000)];
const FORMULA = Buffer.concat([u16(0), u32(3), Buffer.from([0x1e, 1, 0]), u32(0)]);
const number = (column, value) => record(0x05, u32(column, 0), f64(value));
const shared = (column, index) => record(0x07, u32(column, 0, index));
const xlsbOf = (sheets, strings?) => zipOf(xlsbParts(sheets, strings));
const read = async (zip, sheet?) => readSheet({ ...savedWorkbook(await zip, 'book.xlsb'), sheet });
const expectRefusal = (zip, code = 'bad-workbook') => expect(read(zip)).rejects.toMatchObject({ problem: { code } });

test('reads every kind of cell, with rows and cells in any order', async () => {
  const cell = fc.nat(5).chain((column) => {
    const place = u32(column, 0);
    return fc.oneof(
      fc.nat(2).map((index) => shared(column, index)),
      fc.integer().map((bits) => record(0x02, place, u32(bits))),
      fc.constantFrom(
        record(0x3e, place, [0], xlsbText('rich')),
        record(0x08, place, xlsbText('result'), FORMULA),
        record(0x09, place, f64(0.1), FORMULA),
        record(0x0a, place, [1], FORMULA),
        record(0x0b, place, [7], FORMULA),
        Buffer.concat([number(column, 1), record(0x11, u32(0), xlsbText('next'))]),
      ),
    );
  });
  const row = fc.tuple(fc.nat(6), fc.constantFrom(0, 0x10), fc.array(cell, { maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 5 }), async (rows) => {
      const records = rows.flatMap(([row, flags, cells]) => [xlsbRow(row, flags), ...cells]);
      const [{ losses }] = await expectSameAsWhole(await xlsbOf([records], STRINGS), ['formulas', 'hiddenRows']);
      expect(losses.has('formulas')).toBe(records.some(([type]) => type >= 0x08 && type <= 0x0b));
      expect(losses.has('hiddenRows')).toBe(rows.some(([, flags]) => flags > 0));
    }),
    { numRuns: 30 },
  );
});

test('names macros, filters and named ranges as lost', async () => {
  const parts = xlsbParts([[xlsbRow(0), number(0, 1), record(0xa1, u32(0, 0, 0, 0))]]);
  const main = Buffer.concat([parts['xl/workbook.bin'], record(0x27, Buffer.alloc(9), xlsbText('Total'))]);
  const { notCarriedOver } = await read(zipOf({ ...parts, 'xl/workbook.bin': main, 'xl/vbaProject.bin': 'x' }));
  expect(notCarriedOver.slice(0, 3)).toEqual(['macros', 'filters', 'named ranges']);
});

test('reads the sheet names that the betas of Excel 2007 wrote', async () => {
  const main = record(0x9c, u32(0, 0, 1), xlsbText('r0'), xlsbText('Beta'));
  const parts = { ...xlsbParts([[xlsbRow(0), number(0, 1)]]), 'xl/workbook.bin': main };
  expect(await read(zipOf(parts))).toMatchObject({ sheet: 'Beta', csv: '1\n' });
});

test.each([
  ['a record that is cut short', [xlsbRow(0), number(0, 1).subarray(0, 9)]],
  ['a missing shared string', [xlsbRow(0), shared(0, 3)]],
  ['a row past the last', [xlsbRow(2 ** 20), number(0, 1)]],
  ['a column past the last', [xlsbRow(0), number(2 ** 14, 1)]],
])('calls a sheet with %s damaged, and still reads the next', async (_, records) => {
  const zip = xlsbOf([records, [xlsbRow(0), number(0, 2)]], STRINGS);
  await expectRefusal(zip);
  expect((await read(zip, 'B')).csv).toBe('2\n');
});

test('notices a changed letter in a string long before the end of the strings', async () => {
  const zip = await xlsbOf([[xlsbRow(0), shared(0, 0)]], ['Ely', ...STRINGS, ...STRINGS, ...STRINGS]);
  zip[zip.indexOf(xlsbText('Ely')) + 4]++;
  await expectRefusal(zip);
});

test('is refused if it declares more than the limit', async () => {
  const zip = await xlsbOf([[]]);
  zip.writeUInt32LE(2e8, zip.lastIndexOf('xl/tab0.bin') - 46 + 24);
  zip.writeUInt16LE(8, zip.lastIndexOf('xl/tab0.bin') - 46 + 10);
  await expectRefusal(zip, 'too-large');
});

test('a changed byte in a part gives cells or a plain refusal', async () => {
  const parts = xlsbParts([[xlsbRow(0), number(0, 1), shared(1, 0), record(0x3c, u32(0, 1, 900, 0), u16(0))]], ['Ely']);
  const part = fc.constantFrom(...Object.keys(parts).filter((name) => name.endsWith('.bin')));
  await fc.assert(
    fc.asyncProperty(part, fc.nat(), fc.nat(255), async (name, at, byte) => {
      const changed = Buffer.from(parts[name]);
      changed[at % changed.length] = byte;
      const outcome = await read(zipOf({ ...parts, [name]: changed })).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ProblemError);
    }),
    { numRuns: 40 },
  );
});
