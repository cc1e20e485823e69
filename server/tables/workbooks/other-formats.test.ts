import path from 'node:path';
import * as sheetJs from '@e965/xlsx';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, savedWorkbook, zipOf } from '../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { writeKeptRows } from './index.ts';

function bookOf(bookType: sheetJs.BookType, date1904 = false): Buffer {
  const date = { t: 'n', v: date1904 ? 43889 : 45351, z: 'dd/mm/yyyy' };
  const sheet = sheetJs.utils.aoa_to_sheet([
    ['name', 'zip', 'day'],
    [],
    ['Zoë', { t: 'n', v: 501, z: '00000' }, date, 4006381333931, true],
  ]);
  const book = sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet([]), 'Empty');
  sheetJs.utils.book_append_sheet(book, sheet, 'Data');
  book.Workbook = { WBProps: { date1904 } };
  return sheetJs.write(book, { type: 'buffer', bookType });
}

const HEADER = 'name,zip,day,,\n';
const ROW = 'Zoë,00501,29/02/2024,4006381333931,TRUE\n';

test.each([
  ['xls', false],
  ['xls', true],
  ['xlsb', false],
  ['xlsb', true],
  ['ods', false],
  ['ods', true],
  ['xlsm', false],
  ['xlml', false],
] as const)('reads %s by its content and keeps its formats in a result (1904: %s)', async (type, date1904) => {
  const file = savedWorkbook(bookOf(type, date1904), 'book.xls');
  expect(await readSheet(file)).toMatchObject({ csv: `${HEADER}\n${ROW}`, sheet: 'Data', sheets: ['Empty', 'Data'] });
  const location = path.join(tempFolder(), 'result.xlsx');
  await writeKeptRows(
    { ...file, sheet: 'Data' },
    location,
    { sheetRows: Uint32Array.of(1, 3), edits: new Map() },
    NO_PROGRESS,
  );
  expect((await readSheet({ location, name: 'result.xlsx' })).csv).toBe(HEADER + ROW);
});

test.each(['utf8', 'latin1'] as const)(
  'reads a web page in %s that is named like a workbook, as text',
  async (encoding) => {
    const page = Buffer.from(
      '<html><body><table><tr><td>Müller</td><td>007</td><td>1/2</td></tr></table></body></html>',
      encoding,
    );
    expect((await readSheet(savedWorkbook(page, 'export.xls'))).csv).toBe('Müller,007,1/2\n');
  },
);

test('reads the numbers of an .ods as they were on screen, with repeated rows and cells', async () => {
  const cell = (attributes: string, text: string) =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const cells = [
    cell('office:value-type="float" office:value="501" table:number-columns-repeated="2"', '00501'),
    cell('office:value-type="date" office:date-value="2024-02-29"', '29.02.24'),
    cell('office:value-type="float" office:value="4006381333931"', '4.01E+12'),
  ];
  const rows =
    `<table:table-row table:number-rows-repeated="2">${cells.join('')}</table:table-row>` +
    '<table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>';
  const zip = await zipOf({
    'META-INF/manifest.xml': '<manifest:manifest/>',
    'styles.xml': '<office:document-styles/>',
    'content.xml': `<office:spreadsheet><table:table table:name="Data">${rows}</table:table></office:spreadsheet>`,
  });
  expect((await readSheet(savedWorkbook(zip, 'book.ods'))).csv).toBe('00501,00501,29.02.24,4006381333931\n'.repeat(2));
});
