import { expect, test } from 'vitest';
import { asBytes } from '../testing/folders.ts';
import { latin1, utf16 } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';
import { rowsXml, xlsxParts, zipOf } from '../testing/workbooks.ts';

const dedupe = { op: 'dedupe', columns: ['Email'] };
const PEOPLE = [
  ['Name', 'Email'],
  ['Ann', 'ann@example.com'],
  ['Annie', 'ann@example.com'],
];
const bookOf = (sheets) =>
  zipOf(xlsxParts({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows: rowsXml(rows) })) }));
const text = (rows, delimiter) => rows.map((cells) => `${cells.join(delimiter)}\r\n`).join('');

test('text that is named like a workbook is changed as text, and a workbook named .csv as a workbook', async () => {
  const page = `<html><table>${PEOPLE.map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`).join('')}</table>`;
  const files = {
    'tabs.xls': utf16(text(PEOPLE, '\t')),
    'commas.xlsx': text(PEOPLE, ','),
    'book.csv': await bookOf({ S: PEOPLE }),
    'page.csv': page,
    'sylk.xls': 'ID;PWXL\r\nC;Y1;X1;K"Email"\r\nE\r\n',
    'other.txt': await bookOf({ S: PEOPLE }),
  };
  const job = await planned(files, { steps: [dedupe] });
  expect(job.item('sylk.xls').problem.code).toBe('bad-workbook');
  expect(job.item('other.txt').problem.code).toBe('not-text');
  expect([job.item('book (result).xlsx').rowsOut, job.item('page (result).xlsx').rowsOut]).toEqual([1, 1]);
  expect(await job.apply()).toMatchObject({
    'tabs.xls': asBytes(utf16(text(PEOPLE.slice(0, 2), '\t'))),
    'commas.xlsx': text(PEOPLE.slice(0, 2), ','),
  });
});

test('counting words in text that is named like a workbook leaves it where it is', async () => {
  const job = await planned({ 'a.xls': 'one\ttwo\n' }, { steps: [{ op: 'words', output: 'w.csv' }] });
  expect(await job.apply()).toMatchObject({ 'a.xls': 'one\ttwo\n', 'w.csv': expect.stringContaining('two,1') });
});

const WRAPPED = [
  '"Name,Email,Town"\r\n',
  '"""Lée, Zoé"",zoe@example.com,Nîmes"\n',
  '\n',
  '"Zoé,zoe@example.com,""a\nb"""\r\n',
  '"Bo,bo@example.com,Rye"',
];

test.each([latin1, utf16])(
  'rows that are wrapped in quotes are read inside them, and keep their bytes',
  async (encode) => {
    const files = { 'a.csv': encode(WRAPPED.join('')) };
    const job = await planned(files, { steps: [dedupe] });
    expect(job.diff('a.csv')).toMatchObject([{ cells: ['Zoé', 'zoe@example.com', 'a\nb'], sheetRow: 4 }]);
    expect(await job.apply()).toEqual({ 'a.csv': asBytes(encode(WRAPPED.toSpliced(3, 1).join(''))) });
    expect(await job.undo()).toEqual({ 'a.csv': asBytes(files['a.csv']) });
    const picked = await planned(files, { steps: [{ op: 'pick', columns: ['Name'] }] });
    expect(await picked.apply()).toEqual({ 'a.csv': asBytes(encode('"Name"\r\n"""Lée, Zoé"""\n\n"Zoé"\r\n"Bo"')) });
  },
);

test.each([
  ['addresses under a heading', '"Address"\n"1 High St, Ely, UK"\n"2 Low Rd, Rye, UK"\n', {}, undefined],
  ['addresses alone', '"Mill House, Ely, UK"\n"Rose Lodge, Rye, UK"\n"Oak Farm, Ayr, UK"\n', {}, undefined],
  ['two cells', '"Name,Age"\n"Ann,30"\n"Bo,31"\n', {}, undefined],
  ['two cells, when told', '"Name,Age"\n"Ann,30"\n"Bo,31"\n', { unwrap: true }, true],
  ['a table, when told not to', WRAPPED.join(''), { unwrap: false }, undefined],
])('decides whether to unwrap %s', async (_, content, read, unwrap) => {
  const job = await planned({ 'a.csv': content }, { read, steps: [{ op: 'dedupe' }] });
  expect(job.item('a.csv').reading.unwrap).toBe(unwrap);
});

test('names the sheets that are not read, of a source and of a list, until one is chosen', async () => {
  const book = await bookOf({ Cover: [['Spring mailing']], North: PEOPLE, South: PEOPLE });
  const planFor = (read) =>
    planned(
      { 'a.xlsx': book, 'stop.xlsx': book },
      { read, steps: [{ op: 'suppress', list: { path: 'stop.xlsx', read } }] },
    );
  const said = (name) => [
    { code: 'other-sheets', message: expect.stringMatching(`“North” of ${name}.*“South”`) },
    { code: 'doubtful-reading', message: expect.stringContaining('“Cover”') },
  ];
  const [unchosen, chosen] = [await planFor(undefined), await planFor({ sheet: 'South' })];
  expect(unchosen.item('a.xlsx').warnings).toEqual(said('a.xlsx'));
  expect(unchosen.plan.summary.notes).toEqual(expect.arrayContaining(said('stop.xlsx')));
  expect([...chosen.item('a.xlsx').warnings, ...chosen.plan.summary.notes].map(({ code }) => code)).not.toContain(
    'other-sheets',
  );
});

test('a cell that is too long for a workbook blocks only its file', async () => {
  const files = { 'a.xlsx': await bookOf({ S: [...PEOPLE, ['x'.repeat(40_000), 'b']] }), 'b.csv': text(PEOPLE, ',') };
  const job = await planned(files, { steps: [dedupe] });
  expect(job.item('a.xlsx')).toMatchObject({ status: 'blocked', problem: { code: 'too-large' } });
  expect(Object.keys(await job.apply())).toEqual(['a.xlsx', 'b.csv']);
  expect(job.item('b.csv').status).toBe('changed');
});
