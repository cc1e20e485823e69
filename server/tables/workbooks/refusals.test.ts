import path from 'node:path';
import * as sheetJs from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemError } from '../../../shared/problems.ts';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, savedWorkbook, savedXlsx, xlsxParts, zipOf } from '../../testing/workbooks.ts';
import type { WorkbookFile } from './index.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const parts = xlsxParts({
  sheets: [{ rows: '<row><c><v>12345</v></c><c t="s"><v>0</v></c></row>' }],
  strings: ['<t>Ely</t>'],
});

const expectRefusal = (file: WorkbookFile, code: string) =>
  expect(readSheet(file)).rejects.toMatchObject({ problem: { code, message: expect.stringContaining(file.name) } });

function packedBook(bookType: sheetJs.BookType): Buffer {
  const book = sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet([['a'.repeat(5000)]]), 'Data');
  return sheetJs.write(book, { type: 'buffer', bookType, compression: true });
}

/** Changes the unpacked size that the ZIP's directory gives for a part. */
function declaring(zip: Buffer, part: string, bytes: number): Buffer {
  zip.writeUInt32LE(bytes, zip.lastIndexOf(part) - 46 + 24);
  return zip;
}

test.each([
  ['xlsx', SHEET, 3e9, 'too-large'],
  ['xlsx', SHEET, 100, 'bad-workbook'],
  ['ods', 'content.xml', 2e8, 'too-large'],
  ['ods', 'content.xml', 100, 'bad-workbook'],
] as const)('an %s whose %s claims %d bytes is refused as %s', async (type, part, bytes, code) => {
  await expectRefusal(savedWorkbook(declaring(packedBook(type), part, bytes), `book.${type}`), code);
});

test('refuses a small workbook whose rows would be padded past the limit', async () => {
  const rows = `<row><c r="XFD1"><v>1</v></c></row>${'<row><c><v>1</v></c></row>'.repeat(140_000)}`;
  await expectRefusal(await savedXlsx({ sheets: [{ rows }] }), 'too-large');
});

test('says that a workbook has a password', async () => {
  const container = sheetJs.CFB.utils.cfb_new();
  sheetJs.CFB.utils.cfb_add(container, '/EncryptionInfo', Buffer.from([4, 0, 4, 0, 0x40, 0, 0, 0]));
  sheetJs.CFB.utils.cfb_add(container, '/EncryptedPackage', Buffer.alloc(64, 7));
  await expectRefusal(savedWorkbook(sheetJs.CFB.write(container, { type: 'buffer' })), 'protected-workbook');
});

test('says that an OpenDocument workbook has a password', async () => {
  const manifest =
    '<manifest:manifest><manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"><manifest:encryption-data/></manifest:file-entry></manifest:manifest>';
  const zip = await zipOf({ 'META-INF/manifest.xml': manifest, 'content.xml': Buffer.alloc(64, 7) });
  await expectRefusal(savedWorkbook(zip, 'book.ods'), 'protected-workbook');
});

test.each([
  ['an empty file', async () => ''],
  ['a picture', async () => '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
  ['half a download', async () => (await zipOf(parts)).subarray(0, 900)],
  ['a ZIP of other files', () => zipOf({ 'notes.txt': 'hello' })],
  ['a text document', () => zipOf({ ...parts, 'xl/workbook.xml': '<document/>' })],
  ['a sheet that stops short', () => zipOf({ ...parts, [SHEET]: '<worksheet><sheetData><row><c><v>1</v></c></row>' })],
  ['a sheet with nothing in its part', () => zipOf({ ...parts, [SHEET]: '' })],
  ['a missing shared string', () => zipOf({ ...parts, 'xl/sharedStrings.xml': '<sst/>' })],
  ['a sheet that has no part', () => zipOf({ ...parts, 'xl/_rels/workbook.xml.rels': '<Relationships/>' })],
  ['a repeated row', () => zipOf(xlsxParts({ sheets: [{ rows: '<row r="1"/><row r="1"/>' }] }))],
  [
    'a changed digit',
    async () => Buffer.from((await zipOf(parts)).toString('latin1').replace('12345', '12346'), 'latin1'),
  ],
])('calls %s damaged', async (_, make) => {
  await expectRefusal(savedWorkbook(await make()), 'bad-workbook');
});

test('does not call a missing file damaged', async () => {
  const reading = readSheet({ location: path.join(tempFolder(), 'gone.xlsx'), name: 'gone.xlsx' });
  await expect(reading).rejects.toSatisfy(
    (error) => error instanceof ProblemError && error.problem.code !== 'bad-workbook',
  );
});

test('a changed byte gives the same cells or a plain refusal', async () => {
  const zip = await zipOf(xlsxParts({ sheets: [{ rows: '<row><c s="1"><v>501</v></c></row>' }], formats: ['00000'] }));
  await fc.assert(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
      const changed = Buffer.from(zip);
      changed[at] ^= bits;
      const outcome = await readSheet(savedWorkbook(changed)).catch((error) => error);
      if (!(outcome instanceof ProblemError)) expect(outcome.csv).toBe('00501\n');
    }),
    { numRuns: 150 },
  );
});
