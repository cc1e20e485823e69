import path from 'node:path';
import * as sheetJs from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../testing/folders.ts';
import { expectSameAsWhole } from '../../../testing/whole-reading.ts';
import { readSheet, savedWorkbook } from '../../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { copySheetAsCsv } from '../index.ts';

const format = fc.constantFrom('General', '0.00', '0%', 'm/d/yy', 'm/d/yy h:mm', 'dd/mm/yyyy', '00000', '#,##0 "€"');
const number = fc.oneof(fc.integer(), fc.double({ min: -1e6, max: 1e6, noNaN: true }));
const cell = fc.oneof(
  fc.constant(null),
  fc.boolean(),
  fc.string({ unit: 'grapheme' }),
  fc.record({ t: fc.constant('n'), v: number, z: format }),
  fc.record({ t: fc.constant('e'), v: fc.constantFrom(0x00, 0x07, 0x0f, 0x17, 0x1d, 0x24, 0x2a) }),
);
const sheet = fc.record({
  rows: fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }),
  widths: fc.array(fc.record({ wch: fc.integer({ min: 1, max: 60 }), hidden: fc.boolean() }), { maxLength: 3 }),
  hidden: fc.constantFrom(0, 1, 2),
});

const bytesOf = (book, bookType, bookSST = true) => sheetJs.write(book, { type: 'buffer', bookType, bookSST });
const bookOf = (rows) => sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet(rows), 'Data');

describe.each(['xls', 'xlsb'])('an .%s', (bookType) => {
  test('has the sheets, cells, formats and widths that SheetJS finds in it', async () => {
    const sheets = fc.array(sheet, { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(sheets, fc.boolean(), fc.boolean(), async (sheets, date1904, sharesStrings) => {
        const book = sheetJs.utils.book_new();
        for (const { rows, widths } of sheets) {
          const cells = sheetJs.utils.aoa_to_sheet(structuredClone(rows));
          sheetJs.utils.book_append_sheet(book, { '!ref': 'A1', ...cells, '!cols': structuredClone(widths) });
        }
        book.Workbook = { WBProps: { date1904 }, Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden })) };
        await expectSameAsWhole(bytesOf(book, bookType, sharesStrings));
      }),
      { numRuns: 40 },
    );
  });

  test('names its merges, links and comments as lost', async () => {
    const book = bookOf([['a', 'b']]);
    Object.assign(book.Sheets.Data.A1, { l: { Target: '#Data!B1' }, c: [{ a: 'Ann', t: 'Check' }] });
    book.Sheets.Data['!merges'] = [sheetJs.utils.decode_range('A2:B2')];
    const [{ losses }] = await expectSameAsWhole(bytesOf(book, bookType));
    expect(losses).toEqual(new Set(['styles', 'merges', 'links', 'comments']));
  });

  test('is not opened at a sheet that has only empty strings', async () => {
    const book = bookOf([['', '']]);
    sheetJs.utils.book_append_sheet(book, sheetJs.utils.aoa_to_sheet([['', 'a']]), 'Second');
    expect(await readSheet(savedWorkbook(bytesOf(book, bookType)))).toMatchObject({ sheet: 'Second', csv: ',a\n' });
  });

  const rows = Array.from({ length: 6000 }, (_, row) => [row, `Zoë ${row} ${'x'.repeat(row % 40)}`]);
  const long = bytesOf(bookOf(rows), bookType);

  test('gives all the rows of a long sheet, or only the first', async () => {
    const file = savedWorkbook(long);
    expect((await readSheet(file)).csv).toBe(`${rows.join('\n')}\n`);
    expect((await readSheet(file, 2)).csv).toBe(`${rows.slice(0, 2).join('\n')}\n`);
  });

  test('stops on Cancel, and is not called damaged for it', async () => {
    const cancelled = new Error('Cancelled');
    for (const callsBefore of [0, 3, 8]) {
      let calls = 0;
      const advance = () => {
        if (calls++ === callsBefore) throw cancelled;
      };
      const copying = copySheetAsCsv(savedWorkbook(long), path.join(tempFolder(), 'copy'), { ...NO_PROGRESS, advance });
      await expect(copying).rejects.toBe(cancelled);
    }
  });
});
