import * as sheetJs from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameReading } from '../../../testing/sliced-workbooks.ts';
import { readSheet, savedWorkbook, zipOf } from '../../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { openWithSheetJs } from '../rare/open-with-sheetjs.ts';
import { openMarkup } from './open-markup.ts';

function expectSameAsWhole(content: string | Buffer, sliceCharacters?: number) {
  const file = savedWorkbook(content, 'export.xls');
  return expectSameReading(
    openMarkup(file, NO_PROGRESS, sliceCharacters),
    openWithSheetJs(file, undefined, NO_PROGRESS),
  );
}

const joined = (part: fc.Arbitrary<string>, maxLength = 5) => fc.array(part, { maxLength }).map((all) => all.join(''));
const some = (...parts: string[]) => fc.subarray(parts).map((chosen) => chosen.join(''));

const span = fc.constantFrom(1, 1, 2, 4);
const pageCell = fc.oneof(
  fc.tuple(span, span, fc.nat(99)).map(([down, across, n]) => `<td rowspan=${down} colspan="${across}">${n}</td>`),
  fc.constantFrom(
    '<TH> Zoë &amp;<br>😀 </TH>',
    '<td></td>',
    '<td><b>007</b></td>',
    '<td>a<!-- <tr><td>gone</td> -->b--></td>',
    '<td>open',
    '<td><table><tr><td>inner</td></tr></table></td>',
  ),
);
const pageRow = fc
  .tuple(fc.constantFrom('<tr>', '<TR class="x">\n', '<tbody><tr>'), joined(pageCell), some('</tr>'))
  .map((parts) => parts.join(''));
const pageTable = joined(pageRow, 8).map((rows) => `<table border=1>${rows}</table>`);
const anyPage = joined(fc.oneof(pageTable, fc.constantFrom('<p>text', '<!-- <table><tr><td>old</td></table> -->')), 3);

test('gives for a web page in slices of any size what SheetJS gives for the whole', async () => {
  await fc.assert(
    fc.asyncProperty(anyPage, fc.constantFrom(1, 150), (page, size) => expectSameAsWhole(`<html>${page}</html>`, size)),
    { numRuns: 200 },
  );
});

const data = (type: string, value: string, attributes = '', after = '') =>
  `<Cell${attributes}><Data ss:Type="${type}">${value}</Data>${after}</Cell>`;
const workbookXml = (body: string) =>
  '<?xml version="1.0"?><Workbook><Styles><Style ss:ID="a"><NumberFormat ss:Format="[<5]0.0;000"/></Style>' +
  '<Style ss:ID="b" ss:Parent="a"><Font ss:Bold="1"/></Style>' +
  `<Style ss:ID="c"><NumberFormat ss:Format="Short Date"/></Style></Styles>${body}</Workbook>`;
const sheetXml = (name: string, table: string, end = '') =>
  `<Worksheet ss:Name="${name}"><Table>${table}</Table>${end}</Worksheet>`;
const xmlCell = fc.constantFrom(
  data('String', 'Zoë &amp; & 😀<!-- </Row> --><![CDATA[&lt;]]>'),
  data('Number', '7'),
  data('Number', '7.5', ' ss:StyleID="b" ss:Formula="=R[-1]C"'),
  data('Number', '8', ' ss:Index="9" ss:HRef="#A1"'),
  data('DateTime', '2024-02-29T00:00:00.000'),
  data('Boolean', '1', '', '<Comment><Data>note</Data></Comment>'),
  data('Error', '#N/A', ' ss:MergeAcross="1" ss:MergeDown="2"'),
  '<Cell/>',
);
const xmlRow = fc.record({
  gap: fc.constantFrom(0, 0, 1, 30),
  attributes: some(' ss:StyleID="c"', ' ss:Hidden="1"'),
  cells: joined(xmlCell),
});
const xmlRows = fc.array(xmlRow, { maxLength: 6 }).map((rows) => {
  let at = 0;
  const written = rows.map(({ gap, attributes, cells }) => {
    at += gap + 1;
    return `<Row${gap ? ` ss:Index="${at}"` : ''}${attributes}${cells ? `>${cells}</Row>` : '/>'}`;
  });
  return written.join('\n');
});
const xmlSheet = fc.tuple(
  some('<Column ss:Width="90" ss:StyleID="a" ss:Span="1"/>', '<Column ss:Index="5" ss:Width="30" ss:Hidden="1"/>'),
  xmlRows,
  some(
    `<Table><Column ss:StyleID="c"/><Row>${data('Number', '9')}</Row></Table>`,
    '<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>',
    '<PageBreaks><RowBreak><Row>1</Row></RowBreak><ColBreak><Column>1</Column></ColBreak></PageBreaks>',
    '<DataValidation><Range>R1C1</Range></DataValidation>',
    '<AutoFilter x:Range="R1C1:R2C2"></AutoFilter>',
  ),
);
const anyXml = fc
  .tuple(
    some('<ExcelWorkbook><Date1904/></ExcelWorkbook>', '<Names><NamedRange ss:Name="n" ss:RefersTo="=R1C1"/></Names>'),
    fc.array(xmlSheet, { maxLength: 3 }),
  )
  .map(([start, sheets]) => {
    const written = sheets.map(([columns, rows, end], at) => sheetXml(`R&amp;D ${at}`, columns + rows, end));
    return workbookXml(start + written.join(''));
  });

test('gives for Excel 2003 XML in slices of any size what SheetJS gives for the whole', async () => {
  await fc.assert(fc.asyncProperty(anyXml, fc.constantFrom(1, 400), expectSameAsWhole));
});

test('puts the rows of Excel 2003 XML in order, as SheetJS does for the whole', async () => {
  const cell = fc.oneof(
    fc.nat(99).map((number) => data('Number', `${number}`, ' ss:StyleID="b"')),
    fc.constantFrom('<Cell/>', data('String', 'Zoë', ' ss:Index="6"')),
  );
  const row = fc
    .tuple(fc.nat(5), joined(cell))
    .map(([at, cells]) => `<Row${at ? ` ss:Index="${at}"` : ''}>${cells}</Row>`);
  await fc.assert(
    fc.asyncProperty(joined(row, 8), joined(row), fc.constantFrom(1, 400), (first, second, size) =>
      expectSameAsWhole(workbookXml(sheetXml('A', first) + sheetXml('B', second)), size),
    ),
    { numRuns: 60 },
  );
});

const uof = `<?xml version="1.0"?><uof:UOF><表:主体><表:工作表 表:名称="表"><表:工作表内容><表:行 表:行号="2"><表:单元格><表:数据 表:数据类型="text"><字:句><字:文本串>数据</字:文本串></字:句></表:数据></表:单元格></表:行></表:工作表内容></表:工作表></表:主体></uof:UOF>`;

test('reads the Uniform Office Format, flat or zipped', async () => {
  const zipped = await zipOf({ 'content.xml': uof, 'objectdata.xml': '<a/>', 'styles.xml': '<a/>' });
  for (const content of [uof, zipped]) expect((await readSheet(savedWorkbook(content))).csv).toBe('\n数据\n');
});

test('reads delimited text that starts like a tag, up to 20 MB', async () => {
  expect((await readSheet(savedWorkbook('<5,b\n007,2\n'))).csv).toBe('<5,b\n007,2\n');
  await expect(readSheet(savedWorkbook('<5,b\n'.padEnd(21 * 2 ** 20, '1,2\n')))).rejects.toMatchObject({
    problem: { code: 'too-large', message: expect.stringContaining('larger than 20 MB') },
  });
});

const page = (text: string, head = '') => `<html>${head}<table><tr><td>${text}</td></tr></table></html>`;
const numbered = (row: number) => `<Row ss:Index="${row}">${data('Number', `${row}`)}</Row>`;
const flatOds = sheetJs.write(sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet([['a', 1.5], [true]]), 'Data'), {
  type: 'buffer',
  bookType: 'fods',
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF \n${page('Zoë')}`, 'utf16le').swap16()],
  ['a declared code page', Buffer.from(page('\xc4\xe0', '<meta charset="windows-1251">'), 'latin1')],
  ['an unknown code page', Buffer.from(page('\xc4', '<meta charset="none">'), 'latin1')],
  ['a late byte that is not UTF-8', Buffer.from(page('\xc3\xa9 \xe9', ' '.repeat(200_000)), 'latin1')],
  ['letters that straddle chunks', page('€'.repeat(60_000))],
  ['a cell that quotes XML', page('a <?xml', ' '.repeat(2000))],
  ['a page that stops within a table', `${page('a')}<table><tr><td>b</td>`],
  ['XML that stops within its second sheet', workbookXml(sheetXml('A', numbered(1)).repeat(2)).slice(0, -40)],
  ['XML of another kind', '<?xml version="1.0"?><orders><row>1</row></orders>'],
  ['flat OpenDocument', flatOds],
  ['plain text', 'a\tb\n'],
  ['a late zero byte', `${'a'.repeat(200_000)}\0`],
])('reads or refuses %s as SheetJS does the whole', (_, content) => expectSameAsWhole(content, 1));

test('refuses a row numbered 0, and does not drop it', async () => {
  const file = savedWorkbook(workbookXml(sheetXml('A', numbered(0) + numbered(1))), 'export.xls');
  await expect(readSheet(file)).rejects.toMatchObject({ problem: { code: 'bad-workbook' } });
});

test('reads the table of a page whose first comment has a comma', async () => {
  expect((await readSheet(savedWorkbook(`<!-- Made by us, today -->${page('a')}`, 'export.xls'))).csv).toBe('a\n');
});

test('gives the first rows without parsing those far below', async () => {
  const rows = Array.from({ length: 4000 }, (_, at) => (at === 2000 ? '<Row><Unknown/></Row>' : numbered(at + 1)));
  const file = savedWorkbook(workbookXml(sheetXml('A', rows.join(''))), 'export.xls');
  expect((await readSheet(file, 2)).csv).toBe('1\n2\n');
  await expect(readSheet(file)).rejects.toMatchObject({ problem: { code: 'bad-workbook' } });
});

test('stops on Cancel, and does not call that damage', async () => {
  const cancelled = new Error('Cancelled');
  let left = 8;
  const advance = () => {
    if (--left === 0) throw cancelled;
  };
  const file = savedWorkbook(page('a', ' '.repeat(200_000)), 'export.xls');
  await expect(openMarkup(file, { ...NO_PROGRESS, advance })).rejects.toBe(cancelled);
});

test('reads the euro sign and curly quotes of Windows-1252', async () => {
  expect((await readSheet(savedWorkbook(Buffer.from(page('\x93\x80\x94'), 'latin1'), 'export.xls'))).csv).toBe('“€”\n');
});
