import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSheet, savedXlsx } from '../../../testing/workbooks.ts';

const CELLS = [
  '><v>1.5</v></c>',
  ' s="1"><v>45351</v></c>',
  ' s="1"/>',
  '></c>',
  ...[0, 1, 2, 3].map((index) => ` t="s"><v>${index}</v></c>`),
  ' t="b"><v>1</v></c>',
  ' t="e"><f>1/0</f><v>#DIV/0!</v></c>',
  ' t="str"><f t="shared" si="0"/><v xml:space="preserve"> a &amp; b</v></c>',
  '><f>A1&gt;2</f></c>',
  '><f>SUM(A1:A2)</f><v>3</v></c>',
  ' t="inlineStr"><is><t>Zoë_x000A_😀</t></is></c>',
  ' t="inlineStr"><is><r><rPr/><t>rich</t></r></is></c>',
  ' t="str"><v><![CDATA[</row><row r="99"></row>]]></v></c>',
];
const STRINGS = [
  '<t>a</t>',
  '<t xml:space="preserve"> &lt;b </t>',
  '<r><rPr/><t>c</t></r>',
  '<t>d</t><rPh><t>e</t></rPh>',
];
const anyRow = fc.tuple(
  fc.constantFrom('', ' spans="1:3"', ' hidden="false" outlineLevel="0"', ' hidden="1"', ' outlineLevel="1"'),
  fc.array(fc.constantFrom(...CELLS), { maxLength: 3 }),
  fc.constantFrom('', '\n ', '<!-- </row><row r="98"><c r="A98"><v>0</v></c></row> -->'),
);

test('reads rows and strings by pattern just as the XML parser reads them', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyRow, { maxLength: 8 }), async (all) => {
      const rows = all.map(([attributes, cells, after], at) => {
        const written = cells.map((cell, column) => `<c r="${'ACD'[column]}${at + 1}"${cell}`);
        return `<row r="${at + 1}"${attributes}>${written.join('')}</row>${after}`;
      });
      const read = async (change) =>
        readSheet(
          await savedXlsx({ sheets: [{ rows: change(rows.join('')) }], strings: STRINGS.map(change), formats: [14] }),
        );
      // The patterns allow no such spaces.
      const spaced = (xml) => xml.replace(/<row (?!r="9)/g, '<row  ').replaceAll('<t', '<t ');
      expect(await read((xml) => xml)).toEqual(await read(spaced));
    }),
    { numRuns: 40 },
  );
});
