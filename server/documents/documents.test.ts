import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { onePage, paragraph, pdfOf, wordOf } from '../testing/documents.ts';
import { tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import { selectIn } from '../testing/sources.ts';
import { cacheIn } from '../work/cache.ts';
import { textOf } from './document.ts';
import { readDocument } from './read-document.ts';

const read = { documents: true };
const fileOf = async (name, bytes) => (await selectIn(tempFolder({ [name]: bytes }))).files[0];
const textIn = async (name, bytes) => textOf(await readDocument(await fileOf(name, bytes), true), ' | ');

it.each([
  ['upright', {}],
  ['saved on its side', { page: '/Rotate 90', before: '0 1 -1 0 600 0 cm' }],
])('reads a page that is %s from the top, and parts a line at wide gaps', async (_, options) => {
  const lines = ['Müller   & Söhne', { 60: 'No:', 81: '7', 300: 'Page 1' }, 'Net     12.00'];
  expect(await textIn('a.PDF', pdfOf([lines, ['Two']], options))).toBe(
    'Müller & Söhne\nNo: 7 | Page 1\nNet | 12.00\nTwo\n',
  );
});

it('reads a Word file as it shows: its header, split words, tabs, tables and changes', async () => {
  const row = (...cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;
  const body = [
    paragraph('Our ref:', '<w:tab/>', 'R&amp;', 'D-1'),
    `<w:tbl>${row('Date', 'Name')}${row('3 May', 'Ann')}</w:tbl>`,
    '<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:del><w:r><w:t>old</w:t></w:r></w:del><w:ins><w:r><w:t>new</w:t></w:r></w:ins></w:p>',
    paragraph(`<mc:Choice>${paragraph('box')}</mc:Choice><mc:Fallback>${paragraph('box')}</mc:Fallback>`),
  ];
  expect(await textIn('a.docx', await wordOf(body.join(''), paragraph('Oak School')))).toBe(
    'Oak School\nOur ref: | R&D-1\nDate | Name\n3 May | Ann\nnew\nbox\n',
  );
});

it('skips only the file that is a scan, has a password or is damaged, and says which', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const files = {
    'good.pdf': onePage('Ref: 7'),
    'scan.pdf': onePage(),
    'locked.pdf': pdfOf([['Ref: 8']], {
      trailer: `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`,
    }),
    'cut.pdf': onePage('Ref: 9').subarray(0, 60),
    'empty.pdf': '',
    'locked.docx': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    'cut.docx': (await wordOf(paragraph('Ref: 10'))).subarray(0, 90),
    'long.pdf': pdfOf([...Array(20).fill(['Terms']), ['Ref: 11']]),
  };
  const steps = [{ op: 'move' as const, to: '{@ref}' }];
  const job = await planned(files, { read, fields: { ref: { after: 'Ref' } }, steps });
  const outcomes = [...job.plan.files].map(({ path, status, newPath, problem }) => [
    path,
    `${status} ${newPath ?? problem?.message}`,
  ]);
  expect(Object.fromEntries(outcomes)).toEqual({
    'good.pdf': 'changed 7/good.pdf',
    'scan.pdf': expect.stringMatching(/^skipped .*scanned picture/),
    'locked.pdf': expect.stringMatching(/^skipped .*password/),
    'cut.pdf': expect.stringMatching(/^skipped .*damaged/),
    'empty.pdf': expect.stringMatching(/^skipped .*damaged/),
    'locked.docx': expect.stringMatching(/^skipped .*password/),
    'cut.docx': expect.stringMatching(/^skipped .*damaged/),
    'long.pdf': expect.stringMatching(/^skipped .*first 20 pages/),
  });
});

it('searches and counts in documents only when asked to', async () => {
  const files = {
    'a.pdf': onePage('oak and', 'oak'),
    'b.docx': await wordOf(paragraph('o', 'ak')),
    'c.pdf': onePage(),
  };
  const select = { contains: ['oak'] };
  expect((await planned(files, { select, steps: [] })).plan.summary.selected.files).toBe(0);
  const { summary } = (await planned(files, { read, select, steps: [] })).plan;
  expect([summary.selected.files, summary.notes[0].message]).toEqual([2, expect.stringMatching(/^c.pdf .*scanned/)]);
  const counted = await planned(files, { read, steps: [{ op: 'words', output: 'words.csv' }] });
  expect(counted.item('c.pdf')?.status).toBe('skipped');
  expect((await counted.apply())['words.csv']).toContain('oak,3\r\nand,1');
});

it('reads a document once, and again when it has changed', async () => {
  cacheIn(tempFolder());
  onTestFinished(() => cacheIn(''));
  const file = await fileOf('a.pdf', onePage('first'));
  await readDocument(file, true);
  fs.writeFileSync(file.location, onePage('the second'));
  expect(textOf(await readDocument(file, true), '')).toBe('first\n');
  const [changed] = (await selectIn(path.dirname(file.location))).files;
  expect(textOf(await readDocument(changed, true), '')).toBe('the second\n');
});
