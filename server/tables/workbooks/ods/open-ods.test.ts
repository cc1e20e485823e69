import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectSameReading } from '../../../testing/sliced-workbooks.ts';
import { readSheet, savedWorkbook, zipOf } from '../../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { Archive } from '../archive.ts';
import { openWithSheetJs } from '../rare/open-with-sheetjs.ts';
import { openOds } from './open-ods.ts';

const cell = (attributes: string, inner = '') => `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const text = (words: string, attributes = '') =>
  cell(`office:value-type="string" ${attributes}`, `<text:p>${words}</text:p>`);
const number = (style: string) =>
  cell(`table:style-name="${style}" office:value-type="float" office:value="-5.5"`, '<text:p>-5,50</text:p>');
const row = (cells: string, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
const table = (name: string, rows: string) => `<table:table table:name="${name}">${rows}</table:table>`;
const cellStyle = (name: string, numberStyle: string) =>
  `<style:style style:name="${name}" style:family="table-cell" style:data-style-name="${numberStyle}"/>`;
const signed = (condition: string) =>
  '<number:number-style style:name="plus"><number:number number:decimal-places="2"/></number:number-style>' +
  '<number:number-style style:name="signed"><number:text>-</number:text><number:number/>' +
  `<style:map style:condition="${condition}" style:apply-style-name="plus"/></number:number-style>`;
const STYLES =
  '<number:date-style style:name="day"><number:day/><number:text>.</number:text>' +
  `<number:month number:textual="false"/></number:date-style>${cellStyle('day', 'day')}${cellStyle('money', 'signed')}`;

async function savedOds(body: string, styles = signed('value()&gt;=0')) {
  const zip = await zipOf({
    'META-INF/manifest.xml': '<manifest:manifest/>',
    'styles.xml': `<office:document-styles>${styles}</office:document-styles>`,
    'content.xml': `<office:document-content>${STYLES}<office:spreadsheet>${body}</office:spreadsheet></office:document-content>`,
  });
  return savedWorkbook(zip, 'book.ods');
}

const joined = (part: fc.Arbitrary<string>) => fc.array(part, { maxLength: 5 }).map((parts) => parts.join(''));
const anyCell = fc.constantFrom(
  text('Zoë &amp; <text:s text:c="2"/>😀'),
  text('a & b <!-- </table:table-row> --><![CDATA[c]]>', 'table:number-columns-repeated="3"'),
  text('<text:a xlink:href="#Other.A1">link</text:a>'),
  text('merged', 'table:number-rows-spanned="2"'),
  cell('', '<office:annotation><text:p>note</text:p></office:annotation><text:p>noted</text:p>'),
  ...['day', 'money', 'unknown'].map(number),
  cell('office:value-type="date" office:date-value="2024-02-29"'),
  cell('office:value-type="boolean" office:boolean-value="true" table:formula="of:=1>0"'),
  cell('office:value-type="string" calcext:value-type="error"', '<text:p>#DIV/0!</text:p>'),
  cell('table:style-name="day"'),
  '<table:table-cell table:number-columns-repeated="900"/>',
  '<table:covered-table-cell/>',
);
const anyRow = fc.tuple(joined(anyCell), fc.constantFrom(1, 1, 3)).map(([cells, repeats]) => row(cells, repeats));
const anyRows = joined(
  fc.oneof(
    anyRow,
    joined(anyRow).map((rows) => `<table:table-row-group>${rows}</table:table-row-group>`),
    fc.constantFrom(row('<table:table-cell/>', 500), '<table:table-row/>', `<!-- ${row(text('gone'))} -->`),
  ),
);
const anyBody = fc
  .tuple(
    fc.constantFrom('', '<table:null-date table:date-value="1904-01-01"/>'),
    fc.array(anyRows, { maxLength: 3 }),
    fc.subarray([
      '<table:named-range table:name="Print_Area" table:cell-range-address="$S0.$A$1"/>',
      '<table:database-range table:target-range-address="S1.A1:S1.B2"/>',
    ]),
  )
  .map(([dates, sheets, end]) => dates + sheets.map((rows, at) => table(`S${at}`, rows)).join('') + end.join(''));

test('gives in slices of any size what SheetJS gives for the whole', async () => {
  await fc.assert(
    fc.asyncProperty(anyBody, fc.constantFrom(1, 1000), async (body, size) => {
      const file = await savedOds(body);
      const archive = await Archive.open(file);
      onTestFinished(() => archive.close());
      await expectSameReading(openOds(file, archive, NO_PROGRESS, size), openWithSheetJs(file, archive, NO_PROGRESS));
    }),
    { numRuns: 60 },
  );
});

test('gives the first rows of a row that is repeated a million times', async () => {
  const file = await savedOds(table('Data', row(text('x', 'table:number-columns-repeated="1000"'), 1_000_000)));
  expect((await readSheet(file, 2)).csv).toBe(`${'x,'.repeat(999)}x\n`.repeat(2));
});

test.each([
  ['row', row(text('x'), 1_048_577)],
  ['column', row(text('x', 'table:number-columns-repeated="2000000000"'))],
])('calls a sheet damaged that repeats a cell past the last %s, and still reads the others', async (_, rows) => {
  const file = await savedOds(table('Huge', rows) + table('Small', row(text('a'))));
  await expect(readSheet(file)).rejects.toMatchObject({ problem: { code: 'bad-workbook' } });
  expect((await readSheet({ ...file, sheet: 'Small' })).csv).toBe('a\n');
});

test('takes a table in a drawing for no sheet', async () => {
  const drawing = cell('', `<draw:frame>${table('Chart', row(text('inner')))}</draw:frame><text:p>b</text:p>`);
  const file = await savedOds(table('Data', row(text('a')) + row(drawing) + row(text('c'))));
  expect(await readSheet(file)).toMatchObject({ csv: 'a\nb\nc\n', sheets: ['Data'] });
});

test('names the filter of a sheet whose name needs quotes', async () => {
  const filter = '<table:database-range table:target-range-address="&apos;My data&apos;.A1:&apos;My data&apos;.A2"/>';
  const file = await savedOds(table('My data', row(text('a'))) + filter);
  expect((await readSheet(file)).notCarriedOver).toContain('filters');
});

test('reads General numbers in full, though Excel names a style for them and LibreOffice rounds their text', async () => {
  const general =
    '<number:number-style style:name="signed"><number:number number:min-integer-digits="1"/></number:number-style>';
  const float = (value, shown) =>
    cell(`table:style-name="money" office:value-type="float" office:value="${value}"`, `<text:p>${shown}</text:p>`);
  const file = await savedOds(table('Data', row(float(19.99, '19.99') + float(1.23456, '1.23'))), general);
  expect((await readSheet(file)).csv).toBe('19.99,1.23456\n');
});

test('passes over a hidden sheet, and names a sheet as it is shown', async () => {
  const style =
    '<style:style style:name="ta2" style:family="table"><style:table-properties table:display="false"/></style:style>';
  const hidden = table('Old', row(text('a'))).replace('>', ' table:style-name="ta2">');
  const file = await savedOds(style + hidden + table('R&amp;D', row(text('b'))));
  expect(await readSheet(file)).toMatchObject({ csv: 'b\n', sheets: ['Old', 'R&D'] });
});

test('prints nothing about a number format that SheetJS knows only in part', async () => {
  const printed = vi.spyOn(console, 'error');
  onTestFinished(() => printed.mockRestore());
  const file = await savedOds(table('Data', row(number('money'))), signed('value()&gt;0'));
  expect((await readSheet(file)).csv).toBe('"-5,50"\n');
  expect(printed).not.toHaveBeenCalled();
});
