import { expect, test } from 'vitest';
import { faultsOf } from '../../../testing/ooxml-rules.ts';
import {
  bookOf,
  changed,
  MAIN,
  ORDERS,
  partsOf,
  sortedBy,
  WITH_TABLE,
  without,
} from '../../../testing/whole-workbooks.ts';
import { relationsXml, zipOf } from '../../../testing/workbooks.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const corner = (name: string, row: number) =>
  `<${name}><col>4</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff></${name}>`;
const anchor = (from: number, to: number, what: string) =>
  `<twoCellAnchor>${corner('from', from)}${corner('to', to)}${what}</twoCellAnchor>`;
const box = (row: number) =>
  `<v:shape><x:ClientData ObjectType="Note"><x:Anchor>1, 7, ${row}, 2, 3, 6, ${row + 3}, 1</x:Anchor><x:Row>${row}</x:Row><x:Column>0</x:Column></x:ClientData></v:shape>`;

const richBook = () =>
  bookOf(
    {
      Data: {
        rows: ORDERS,
        before:
          '<dimension ref="A1:D6"/><cols><col min="1" max="1" width="30"/><col min="2" max="4" width="7"/></cols>',
        after:
          '<autoFilter ref="A1:D5"><sortState ref="A2:D5"/></autoFilter>' +
          '<conditionalFormatting sqref="B2:D5"><cfRule type="expression" priority="1"><formula>AND($A2="x",B2&gt;$D$6)</formula></cfRule></conditionalFormatting>' +
          '<dataValidations count="2"><dataValidation sqref="B2"/><dataValidation sqref="C3:C4"><formula1>C3</formula1></dataValidation></dataValidations>' +
          '<hyperlinks><hyperlink ref="A2" r:id="r3"/><hyperlink ref="A5" location="Data!D6"/></hyperlinks>' +
          '<rowBreaks count="1" manualBreakCount="1"><brk id="4" man="1"/></rowBreaks>',
        related: {
          comments: `<comments ${MAIN}><commentList><comment ref="A2"><text>of Cy</text></comment><comment ref="A5"/></commentList></comments>`,
          vmlDrawing: `<xml>${box(1)}${box(4)}</xml>`,
          drawing: `<wsDr>${anchor(1, 2, '<pic id="Cy"/>')}${anchor(4, 5, '<pic id="Bob"/>')}${anchor(8, 20, '<chart/>')}</wsDr>`,
          hyperlink: '<Cy/>',
        },
      },
      Form: {
        rows: [['Who']],
        after:
          '<extLst><ext><x14:dataValidations count="1"><x14:dataValidation><x14:formula1><xm:f>Data!$A$2:$A$5</xm:f></x14:formula1><xm:sqref>A2</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>',
      },
    },
    {
      parts: {
        'xl/_rels/drawing1.xml.rels': relationsXml(['chart', 'chart1.xml']),
        'xl/chart1.xml':
          '<c:ser><c:numRef><c:f>Data!$D$2:$D$5</c:f><c:numCache><c:v>12</c:v></c:numCache></c:numRef></c:ser>',
        'xl/vbaProject.bin': 'macros',
      },
    },
  );

const rowsOf = (xml: string) => [...xml.matchAll(/<(?:x:Row|row)>(\d+)/g)].map(([, row]) => Number(row));

test('rules, links, notes, pictures and charts follow when a row goes and the rest are sorted', async () => {
  const { parts } = await changed(richBook(), [without('Name', 'Cy'), sortedBy('Name')]);
  for (const xml of [
    '<dimension ref="A1:D5"/>',
    '<autoFilter ref="A1:D4"></autoFilter>',
    'sqref="B2:D4"><cfRule type="expression" priority="1"><formula>AND($A2=&quot;x&quot;,B2&gt;$D$5)<',
    '<dataValidations count="1"><dataValidation sqref="C2 C4"><formula1>C2<',
    '<hyperlinks><hyperlink ref="A3" location="Data!D5"/></hyperlinks>',
    '<brk id="3"',
  ])
    expect(parts[SHEET]).toContain(xml);
  expect(parts['xl/worksheets/_rels/sheet1.xml.rels']).not.toContain('hyperlink');
  expect(parts['xl/worksheets/sheet2.xml']).toContain('>Data!$A$2:$A$4<');
  expect(parts['xl/comments1.xml']).toContain('<commentList><comment ref="A3"/></commentList>');
  expect(parts['xl/vmlDrawing1.xml']).toBe(`<xml>${box(2)}</xml>`);
  expect(rowsOf(parts['xl/drawing1.xml'])).toEqual([2, 3, 7, 19]);
  expect(parts['xl/chart1.xml']).toBe('<c:ser><c:numRef><c:f>Data!$D$2:$D$4</c:f></c:numRef></c:ser>');
  expect(parts['xl/vbaProject.bin']).toBe('macros');
});

test('widths, rules and notes follow their columns', async () => {
  const columns = ['Due', 'Name', 'Seats', 'Price', { name: 'A long heading', value: 'x' }];
  const { parts } = await changed(richBook(), [{ op: 'pick', columns }]);
  const widths = [...parts[SHEET].matchAll(/min="(\d)" max="(\d)" width="(\d+)"/g)].map((match) =>
    match.slice(1).join(),
  );
  expect(widths).toEqual(['1,1,7', '2,2,30', '3,4,7', '5,5,16']);
  expect(parts[SHEET]).toMatch(/autoFilter ref="A1:E5".*sqref="A2:A5 C2:D5".*AND\(\$B2=&quot;x&quot;,A2&gt;\$A\$6\)/);
  expect(parts['xl/comments1.xml']).toMatch(/ref="B2".*ref="B5"/);
});

test('a title and a note stay whole when their column goes', async () => {
  const rows = [
    ['Orders of May'],
    [],
    ['Id', 'Name', 'Seats'],
    ...[1, 2, 3].map((id) => [id, `P${id}`, id]),
    [],
    ['End of report'],
  ];
  const after = '<mergeCells count="2"><mergeCell ref="A1:C1"/><mergeCell ref="A8:C8"/></mergeCells>';
  const { cells, parts } = await changed(bookOf({ Data: { rows, after } }), [{ op: 'drop', columns: ['Id'] }]);
  expect(cells()).toMatchObject({ A1: 'Orders of May', A3: 'Name', B6: 3, A8: 'End of report' });
  expect(parts[SHEET]).toMatch(/"A1:B1".*"A8:B8"/);
});

test('a sheet without a header gets one above its rows', async () => {
  const book = bookOf({
    Data: [
      [1, 2],
      [3, { f: 'A2+A1', v: 4 }],
    ],
  });
  const steps = [
    {
      op: 'pick',
      columns: [
        { column: 1, name: 'X' },
        { column: 2, name: 'Y' },
      ],
    },
  ];
  expect((await changed(book, steps)).cells()).toEqual({ A1: 'X', B1: 'Y', A2: 1, B2: 2, A3: 3, B3: '=A3+A2' });
});

test('takes a sheet with prefixes, single quotes, line breaks and cells that do not name their place', async () => {
  const parts = await partsOf(await bookOf({ Data: ORDERS }));
  parts[SHEET] = parts[SHEET]
    .replace(/<(\/?)/g, '<$1x:')
    .replace('xmlns=', 'xmlns:x=')
    .replace(/ r="([A-C]\d|[345])"/g, '')
    .replaceAll('"', "'")
    .replaceAll('><', '>\n<');
  const { parts: after } = await changed(zipOf(parts), [
    without('Name', 'Ann'),
    { op: 'replace', find: 'Eve', with: 'Éve & co' },
  ]);
  expect(after[SHEET]).toMatch(
    /<x:c r="A3" t="inlineStr"><x:is><x:t[^>]*>Éve &amp; co<.*>B3\*C3<\/x:f>.*SUM\(D2:D4\)/s,
  );
});

test.each([
  [SHEET, '<sheetData>', '<pageMargins/><sheetData>', 'out of order'],
  [SHEET, '>B2*C2<', '><', 'has no original'],
  ['xl/table1.xml', 'A1:D6', 'A1:C6', 'the range and the columns differ'],
  ['xl/table1.xml', '"Price"', '"Cost"', 'are not the header'],
  ['xl/calcChain.xml', '', '', 'no formula'],
])('the check of the rules finds a fault in %s: %s → %s', async (part, before, after, fault) => {
  const parts = await partsOf(await bookOf({ Data: { rows: ORDERS, ...WITH_TABLE } }));
  expect(faultsOf({ ...parts, [part]: parts[part].replace(before, after) }).join()).toContain(fault);
});
