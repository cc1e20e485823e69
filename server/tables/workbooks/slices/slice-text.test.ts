import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameReading } from '../../../testing/sliced-workbooks.ts';
import { openWhole } from '../../../testing/whole/open-whole.ts';
import { savedWorkbook } from '../../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { openMarkup } from '../markup/open-markup.ts';
import { SliceText } from './slice-text.ts';

const PLAIN = [
  'a',
  'Zoë',
  '.',
  '😀',
  '"',
  ']',
  '_',
  ' ',
  ' \n ',
  '\t',
  '\u00A0',
  '&amp; ',
  '&quot;',
  '&#233;',
  '_x0041_',
];
const textOf = (units: string[]) =>
  fc.string({ unit: fc.constantFrom(...PLAIN, ...units), maxLength: 400, size: 'max' });

const KINDS = {
  'a web page': {
    units: ['<br>', '<b>', '</b>', '&nbsp;', '&lt;', '>', '<img src="a">', '<!-- b -->'],
    cell: (text) => `<td colspan="2">${text}</td>`,
    row: (cells) => `<tr>${cells}</tr>`,
    book: (rows) => `<html><table>${rows}</table></html>`,
  },
  'Excel 2003 XML': {
    units: ['&#10;', '>', `<![CDATA[${'&amp; "a" '.repeat(20)}]]>`],
    cell: (text) => `<Cell ss:Formula="=1>2"><Data ss:Type="String">${text}</Data></Cell>`,
    row: (cells) => `<Row>${cells}<Cell><Data ss:Type="Number">7</Data></Cell></Row>`,
    book: (rows) =>
      `<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>${rows}</Table></Worksheet></Workbook>`,
  },
  OpenDocument: {
    units: [
      '</text:p><text:p>',
      '<text:s text:c="3"/>',
      '<text:tab/>',
      '<text:span>a</text:span>',
      '&lt;',
      '<text:a xlink:href="b">c</text:a>',
    ],
    cell: (text) => `<table:table-cell table:number-columns-repeated="2"><text:p>${text}</text:p></table:table-cell>`,
    row: (cells) => `<table:table-row>${cells}</table:table-row>`,
    book: (rows) =>
      `<?xml version="1.0"?><office:document><office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:document>`,
  },
};

test.each(Object.entries(KINDS))(
  'reads long rows of %s as SheetJS reads the whole',
  async (_, { units, cell, row, book }) => {
    const rows = fc.array(fc.array(textOf(units), { maxLength: 4 }), { minLength: 1, maxLength: 3 });
    const longest = [...PLAIN, ...units].join('').repeat(1500);
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(1, 100), async (texts, size) => {
        const file = savedWorkbook(book(texts.map((each) => row(each.map(cell).join(''))).join('')), 'export.xls');
        await expectSameReading(openMarkup(file, NO_PROGRESS, size), openWhole(file, undefined, NO_PROGRESS));
      }),
      { numRuns: 60, examples: [[[[longest, 'a'], [longest]], 100]] },
    );
  },
);

test('leaves alone a long tag that has a > in a value, wherever the pieces end', () => {
  const markup = `<c formula="a>${'b+'.repeat(400)}c" index="2">`.repeat(20);
  for (const step of [1, 300, 1000]) {
    const text = new SliceText({ parseCells: () => expect.unreachable() }, 10);
    for (let at = 0; at < markup.length; at += step) text.add(markup.slice(at, at + step));
    expect(text.markup).toBe(markup);
  }
});

test('keeps little markup of a long cell, and cuts no tag or entity, wherever the pieces end', () => {
  const bookOf = (texts) => ({ SheetNames: ['A'], Sheets: { A: { '!data': [texts.map((v) => ({ t: 's', v }))] } } });
  const decoded = (markup) => markup.replaceAll('&quot;', '"').replaceAll('<i a="b>c">', '').replaceAll('😀', ':)');
  const rules = { inline: /^<i /, parseCells: (contents) => bookOf(contents.map(decoded)) };
  const markup = `<c>${'Zoë &quot;😀<i a="b>c"> '.repeat(2000)}</c>`;
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), (step) => {
      const text = new SliceText(rules, 1000);
      for (let at = 0; at < markup.length; at += step) text.add(markup.slice(at, at + step));
      expect(text.markup.length).toBeLessThan(markup.length / 8);
      expect(text.lifted.putInto(bookOf([decoded(text.markup)]))).toEqual(bookOf([decoded(markup)]));
    }),
    { numRuns: 30 },
  );
});
