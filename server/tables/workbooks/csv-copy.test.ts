import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, relationsXml, savedXlsx } from '../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { copySheetAsCsv, isWorkbook } from './index.ts';

const numbered = (number: number) => `<row><c><v>${number}</v></c></row>`;
const many = Array.from({ length: 20_000 }, (_, index) => index);
const large = {
  strings: many.map((index) => `<t>Zoë 😀 ${index}</t>`),
  sheets: [{ rows: many.map((index) => `<row><c t="s"><v>${(index * 7) % many.length}</v></c></row>`).join('') }],
};

test('knows a workbook by its extension in any case', () => {
  expect(['a.XLSX', 'a.xlsm', 'a.xlsb', 'a.xls', 'a.ods', 'a.xlsx.csv', 'xlsx'].filter(isWorkbook)).toHaveLength(5);
});

test('keeps each row at its number, pads rows to one width and ignores cells that only have a style', async () => {
  const rows =
    '<row r="2"><c r="A2"><v>1</v></c></row><row r="3"><c r="Z3" s="1"/></row>' +
    '<row r="5"><c r="B5"><v>2</v></c><c><v>3</v></c></row><row r="900"><c r="A900" s="1"/></row>';
  expect((await readSheet(await savedXlsx({ sheets: [{ rows }], formats: [2] }))).csv).toBe('\n1,,\n\n\n,2,3\n');
});

test('finds shared strings in any order across a large sheet', async () => {
  const { csv } = await readSheet(await savedXlsx(large));
  expect(csv).toBe(many.map((index) => `Zoë 😀 ${(index * 7) % many.length}\n`).join(''));
});

test('reads a part that is saved as UTF-16', async () => {
  const sheet = Buffer.from(`\uFEFF<worksheet><sheetData>${numbered(7)}</sheetData></worksheet>`, 'utf16le');
  const file = await savedXlsx({ sheets: [{ rows: '' }], parts: { 'xl/worksheets/sheet1.xml': sheet } });
  expect((await readSheet(file)).csv).toBe('7\n');
});

test.each([2, undefined])(
  'advances by the size of the workbook and leaves only the copy (most rows: %s)',
  async (mostRows) => {
    const file = await savedXlsx(large);
    const folder = tempFolder();
    let advanced = 0;
    await copySheetAsCsv(
      file,
      path.join(folder, 'a.csv'),
      { ...NO_PROGRESS, advance: (bytes) => (advanced += bytes) },
      mostRows,
    );
    expect(advanced).toBe(fs.statSync(file.location).size);
    expect(fs.readdirSync(folder)).toEqual(['a.csv']);
    expect(fs.readFileSync(path.join(folder, 'a.csv'), 'utf8').split('\n')).toHaveLength((mostRows ?? many.length) + 1);
  },
);

test('passes a cancellation on as it is', async () => {
  const cancelled = new Error('cancelled');
  const advance = (bytes: number) => {
    if (bytes > 0) throw cancelled;
  };
  const folder = tempFolder();
  await expect(
    copySheetAsCsv(await savedXlsx(large), path.join(folder, 'a.csv'), { ...NO_PROGRESS, advance }),
  ).rejects.toBe(cancelled);
  expect(fs.readdirSync(folder)).toEqual([]);
});

const sheets = [
  { name: 'Lookup', hidden: true, rows: numbered(1) },
  { name: 'Empty', rows: '<row><c s="0"/></row>' },
  { name: 'R&amp;D', rows: numbered(3) },
  { name: '2', rows: numbered(4) },
];

test('takes the first visible sheet that has cells, and names the others that have any', async () => {
  expect(await readSheet(await savedXlsx({ sheets }))).toMatchObject({
    csv: '3\n',
    sheet: 'R&D',
    sheets: ['Lookup', 'Empty', 'R&D', '2'],
    covers: [],
    otherTables: ['2'],
    notCarriedOver: ['the other sheets “Lookup” and “2”'],
  });
});

test.each([
  [1, '1\n'],
  [2, ''],
  ['2', '4\n'],
  [' r&d', '3\n'],
])('finds the sheet %j', async (sheet, csv) => {
  expect((await readSheet({ ...(await savedXlsx({ sheets })), sheet })).csv).toBe(csv);
});

test.each(['Sales', 5])('lists the sheets when %j is not one', async (sheet) => {
  await expect(readSheet({ ...(await savedXlsx({ sheets })), sheet })).rejects.toMatchObject({
    problem: { code: 'unknown-sheet', message: expect.stringContaining('“Lookup”, “Empty”, “R&D” and “2”') },
  });
});

test('reads a sheet although another is damaged', async () => {
  const file = await savedXlsx({ sheets: [{ rows: numbered(1) }, { rows: '<row><c></row>' }] });
  expect(await readSheet(file)).toMatchObject({ csv: '1\n', notCarriedOver: ['the other sheet “Sheet2”'] });
});

test.each([
  ['<wsDr/>', []],
  ['<wsDr><graphicFrame><c:chart/></graphicFrame><xdr:pic/></wsDr>', ['charts', 'pictures and shapes']],
])('names what the drawing %s really holds', async (drawing, notCarriedOver) => {
  const parts = { 'xl/worksheets/_rels/sheet1.xml.rels': relationsXml(['drawing', '../d.xml']), 'xl/d.xml': drawing };
  expect(await readSheet(await savedXlsx({ sheets: [{ rows: numbered(1) }], parts }))).toMatchObject({
    notCarriedOver,
  });
});

test('names the formulas, merged cells, hidden rows and rich text that a sheet has', async () => {
  const rows = '<row hidden="1"><c><f>1+1</f><v>2</v></c><c><f>A1</f><v/></c><c t="s"><v>0</v></c></row>';
  const after = '<mergeCells><mergeCell ref="A2:B2"/></mergeCells>';
  const { notCarriedOver } = await readSheet(
    await savedXlsx({ sheets: [{ rows, after }], strings: ['<r><rPr><b/></rPr><t>a</t></r>'] }),
  );
  expect(notCarriedOver.map((phrase) => phrase.replace(/ \(.*/, ''))).toEqual([
    'formulas',
    'formulas with no saved value',
    'merged cells',
    'the hiding of rows',
    'mixed formatting within a cell',
  ]);
});
