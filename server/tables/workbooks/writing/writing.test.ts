import fs from 'node:fs';
import path from 'node:path';
import * as sheetJs from '@e965/xlsx';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../../shared/limits.ts';
import { tempFolder } from '../../../testing/folders.ts';
import { readSheet, savedXlsx, type WorkbookXml } from '../../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { type KeptRows, writeKeptRows, writeTextWorkbook } from '../index.ts';

const newFile = () => ({ location: path.join(tempFolder(), 'result.xlsx'), name: 'result.xlsx' });

/** Results are read by another library, so that a mistake shared by our reader and writer shows. */
const openElsewhere = (location: string) => sheetJs.read(fs.readFileSync(location), { cellNF: true, cellStyles: true });

async function keep(source: WorkbookXml, sheetRows: number[], edits: KeptRows['edits'] = new Map()) {
  const result = newFile();
  const file = { ...(await savedXlsx(source)), sheet: 'Sheet1' };
  await writeKeptRows(file, result.location, { sheetRows: Uint32Array.from(sheetRows), edits }, NO_PROGRESS);
  expect(fs.readdirSync(path.dirname(result.location))).toEqual([result.name]);
  return result;
}

test('keeps values, types, number formats, sizes and the date system', async () => {
  const cells =
    '<c s="1"><v>501</v></c><c s="2"><v>43889.25</v></c><c t="s"><v>0</v></c><c t="b"><v>1</v></c>' +
    '<c t="e"><v>#N/A</v></c><c><f>1/3</f><v>0.33333333333333331</v></c>';
  const sheet = {
    before: '<cols><col min="1" max="1" width="30"/></cols>',
    rows: `<row><c><v>1</v></c></row><row ht="40" customHeight="1">${cells}</row>`,
  };
  const result = await keep(
    { sheets: [sheet], strings: ['<t>007</t>'], formats: ['00000', 'dd/mm/yyyy'], date1904: true },
    [2],
  );
  const { Sheet1 } = openElsewhere(result.location).Sheets;
  expect(Sheet1).toMatchObject({
    '!ref': 'A1:F1',
    '!cols': [{ width: 30 }],
    '!rows': [{ hpt: 40 }],
    A1: { t: 'n', v: 501, z: '00000' },
    B1: { t: 'n', v: 43889.25, w: '29/02/2024' },
    C1: { t: 's', v: '007' },
    D1: { t: 'b', v: true },
    E1: { t: 'e', w: '#N/A' },
    F1: { t: 'n', v: 1 / 3 },
  });
  expect(Sheet1.F1.f).toBeUndefined();
});

test('carries over styles of any size, made ordinary and without their extensions', async () => {
  const fonts = `<fonts>${'<font><name val="😀😀😀😀"/></font>'.repeat(20_000)}</fonts><cellXfs><xf/></cellXfs>`;
  const extensions = `<extLst>${'<ext uri="a"/>'.repeat(10_000)}</extLst>`;
  const strict = `<?xml version="1.0"?><styleSheet xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main">${fonts}${extensions}</styleSheet>`;
  const { location } = await keep({ sheets: [{ rows: '' }], parts: { 'xl/styles.xml': strict } }, []);
  const { content } = sheetJs.CFB.find(
    sheetJs.CFB.read(fs.readFileSync(location), { type: 'buffer' }),
    '/xl/styles.xml',
  );
  expect(String(Buffer.from(content)).split('\n').slice(1)).toEqual([
    `<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">${fonts}</styleSheet>`,
  ]);
});

test('writes edited cells as text, also where the source had no cell', async () => {
  const rows = '<row><c><v>1</v></c><c r="C1"><v>3</v></c><c><v>4</v></c></row>';
  const edits = new Map([
    [1, new Map(Object.entries(['007', '=1+1', '']).map(([column, text]) => [Number(column), text]))],
    [2, new Map([[27, 'new']])],
  ]);
  const { Sheet1 } = openElsewhere((await keep({ sheets: [{ rows }] }, [2, 1], edits)).location).Sheets;
  expect(Sheet1).toMatchObject({
    AB1: { v: 'new' },
    A2: { t: 's', v: '007' },
    B2: { t: 's', v: '=1+1' },
    D2: { t: 'n', v: 4 },
  });
  expect([Sheet1.B2.f, Sheet1.C2]).toEqual([undefined, undefined]);
});

test('writes any choice of rows in any order', async () => {
  const numbers = Array.from({ length: 8000 }, (_, index) => index + 1);
  const rows = numbers.map((number) => `<row r="${number}"><c><v>${number}</v></c></row>`).join('');
  const orders = fc.oneof(fc.shuffledSubarray(numbers), fc.subarray(numbers));
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      const { csv } = await readSheet(await keep({ sheets: [{ rows }] }, order));
      expect(csv).toBe(order.map((number) => `${number}\n`).join(''));
    }),
    { numRuns: 6, examples: [[numbers], [numbers.toReversed()], [[]]] },
  );
});

test('keeps a blank row between a title and the table', async () => {
  const rows = '<row r="1"><c><v>1</v></c></row><row r="3"><c><v>3</v></c></row>';
  expect((await readSheet(await keep({ sheets: [{ rows }] }, [1, 2, 3]))).csv).toBe('1\n\n3\n');
});

test('text stays text, on a sheet with a name that Excel accepts', async () => {
  const { location } = newFile();
  const row = ['007', '=SUM(A1)', '1/2', ' a & <b> ', 'TRUE'];
  await writeTextWorkbook(location, `out/[draft]: ${'x'.repeat(40)}.csv`, [row]);
  const [[name, sheet]] = Object.entries(openElsewhere(location).Sheets);
  expect(name).toBe(`_draft__ ${'x'.repeat(22)}`);
  expect([...'ABCDE'].map((column) => sheet[`${column}1`])).toMatchObject(row.map((v) => ({ t: 's', v, z: '@' })));
});

test('any text reads back as it was written', async () => {
  const awkward = fc.constantFrom(
    '_x000D_',
    '_x0041',
    '_',
    '\r',
    '\n',
    '\0',
    '\uFEFF',
    '\uFFFF',
    '&amp;',
    '"',
    ',',
    ' ',
    '$&',
    ']]>',
  );
  const text = fc.string({
    unit: fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 130, size: 'max' }), async (rows) => {
      const file = newFile();
      await writeTextWorkbook(file.location, 'a.csv', rows);
      const { csv } = await readSheet(file);
      expect(Papa.parse(csv.slice(0, -1), { delimiter: ',', newline: '\n' }).data).toEqual(rows);
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['rows', () => Array<string[]>(LIMITS.excelRows + 1).fill([])],
  ['columns', () => [Array<string>(LIMITS.excelColumns + 1).fill('a')]],
  ['characters in cell B1', () => [['a', 'b'.repeat(LIMITS.excelCellCharacters + 1)]]],
])('refuses more %s than Excel holds, and leaves no file', async (what, rows) => {
  const { location } = newFile();
  await expect(writeTextWorkbook(location, 'big.csv', rows())).rejects.toMatchObject({
    problem: { code: 'too-large', message: expect.stringContaining(`big.csv has more ${what}`) },
  });
  expect(fs.existsSync(location)).toBe(false);
});
