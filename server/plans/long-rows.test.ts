import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { asBytes, tempFolder } from '../testing/folders.ts';
import { newBytes, newPaths, reportRows, shownRows, tinyBudget, utf16 } from '../testing/outputs.ts';
import { asItIs, planned } from '../testing/plans.ts';
import { diffPage, inspectFile, tablePage } from './index.ts';

// Past what the kernel takes, so that the plain way is tried too.
const LONG = '{""Name"": ""Zoë 12""}, '.repeat(30_000);
const TEXT = LONG.replaceAll('""', '"');
const READ = { header: true, skipRows: 0, delimiter: ',', quote: '"' };
const fileOf = (...rows) => `id,text\n${rows.map(([id, text]) => `${id},"${text}"\n`).join('')}`;
const digest = (bytes) => createHash('md5').update(bytes).digest('hex');

const ROWS = [
  [1, `${LONG}b10`],
  [2, ` ${LONG.toUpperCase().normalize('NFD')}B10 `],
  [3, `${LONG}b9`],
];

test.each([
  ['dedupe', { op: 'dedupe', columns: ['text'] }, [0, 2]],
  ['suppress', { op: 'suppress', columns: ['text'], list: { values: [`${TEXT}B10`] } }, [2]],
  ['filter', { op: 'filter', action: 'keep', test: { contains: { values: ['12"}, B9'] } } }, [2]],
  ['sort', { op: 'sort', by: [{ column: 'text' }] }, [2, 0, 1]],
])('%s looks at all of a long cell, in memory and on disk', async (_, step, kept) => {
  for (const tools of [{}, { budget: tinyBudget() }]) {
    const job = await planned({ 'a.csv': fileOf(...ROWS) }, { read: READ, steps: [step] }, tools);
    expect(digest((await job.apply())['a.csv'])).toBe(digest(asBytes(fileOf(...kept.map((row) => ROWS[row])))));
  }
});

test('split tells long values apart by all of their text', async () => {
  const job = await planned({ 'a.csv': fileOf(...ROWS) }, { read: READ, steps: [{ op: 'split', column: 'text' }] });
  const parts = newPaths(job).map((path) => digest(newBytes(job, path)));
  expect(parts.sort()).toEqual([fileOf(ROWS[0], ROWS[1]), fileOf(ROWS[2])].map(digest).sort());
});

test('compare finds one changed word among more long words than a window holds', async () => {
  const words = Array.from({ length: 90 }, (_, at) => `w${at}`.padEnd(50_000, 'x'));
  const files = {
    '1.txt': words.toSpliced(70, 0, 'old').join('\n'),
    '2.txt': words.toSpliced(70, 0, 'new').join('\n'),
  };
  const job = await planned(
    files,
    { steps: [{ op: 'compare', by: 'words', output: 'out.csv' }] },
    { budget: tinyBudget() },
  );
  expect(reportRows(job).map((cells) => cells.map((cell) => cell.slice(0, 9)))).toEqual([['changed', 'old', 'new']]);
});

test('rows come whole unless they are asked for shortened', async () => {
  const job = await planned(
    { 'a.csv': fileOf(ROWS[2]) },
    { read: READ, steps: [{ op: 'replace', find: 'b9', with: 'c' }] },
  );
  const query = { path: 'a.csv', offset: 0, limit: 9, show: 'all', descending: false };
  const tools = { reach: { roots: [job.folder], dataFolder: tempFolder() }, scratchFolder: tempFolder() };
  const inspect = (shorten) =>
    inspectFile({ source: { folder: job.folder }, path: 'a.csv', read: READ, shorten }, tools);
  const lengths = async (shorten) => [
    diffPage(job.plan, { ...query, shorten }, asItIs).items[0].cells[1].length,
    tablePage(job.plan, { ...query, shorten }, asItIs).rows[0][1].length,
    (await inspect(shorten)).rows[0][1].length,
  ];
  expect(await lengths(undefined)).toEqual([TEXT.length + 1, TEXT.length + 1, TEXT.length + 2]);
  expect(await lengths(true)).toEqual([22, 20_001, 20_001]);
});

test('compare matches long rows with short ones, and reports long cells whole and as text', async () => {
  const key = 'Zoë '.repeat(30);
  const files = {
    '1.csv': fileOf(ROWS[0], [key, 'short'], [3, `${LONG}old`], [4, `=${LONG}`], ['', LONG]),
    '2.csv': fileOf([1, ROWS[1][1]], [key.toUpperCase(), LONG], [3, `${LONG}new`], [' '.repeat(99), LONG]),
  };
  const steps = [{ op: 'compare', by: 'rows', columns: ['id'], output: 'out.csv' }];
  for (const tools of [{}, { budget: tinyBudget() }]) {
    const rows = reportRows(await planned(files, { read: READ, steps }, tools));
    expect(rows.map((cells) => cells.map((cell) => cell.replace(TEXT, '…')))).toEqual([
      ['changed', key, 'text', 'short', '…'],
      ['changed', '3', 'text', '…old', '…new'],
      ['removed', '4', '', '4, =…', ''],
    ]);
  }
});

test.each([
  ['UTF-8', (text) => text],
  ['UTF-16', utf16],
])('words, count and compare see every word and line of a long line in %s', async (_, encode) => {
  const line = 'Zoë met Ann, '.repeat(100_000);
  const files = { '1.txt': encode(`top\r\n${line}old\r\nAnn\r\n`), '2.txt': encode(`top\r\n${line}new\r\nAnn`) };
  const run = (step, limit) => planned(files, { select: { limit }, steps: [{ ...step, output: 'out.csv' }] });
  expect(reportRows(await run({ op: 'words' }, 1)).join(' ')).toBe('ann,100001 met,100000 zoë,100000 old,1 top,1');
  const counted = await run({ op: 'count', terms: { values: ['met ann', 'Ann'] }, linesOutput: 'lines.csv' }, 1);
  expect(reportRows(counted).join(' ')).toBe('met ann,100000 Ann,100001');
  const lines = reportRows(counted, 'lines.csv').map(([, , number, text]) => `${number}:${text.length}`);
  expect(lines).toEqual(['2:32001', '2:32001', '3:3']);
  const [change] = shownRows(await run({ op: 'compare', by: 'words' }, 2), 'out.csv', true);
  expect(change.slice(0, 4)).toEqual(['changed', 'old', 'new', '2']);
});

test('a row of many cells is shortened as a whole', async () => {
  const row = Array.from({ length: 50 }, (_, at) => `${at}`.padEnd(1000, 'é')).join(',');
  const job = await planned({ 'a.csv': `id,text\n${row}\n${row}\n` }, { read: READ, steps: [{ op: 'dedupe' }] });
  const query = { path: 'a.csv', offset: 0, limit: 9, show: 'all', descending: false, shorten: true };
  const shown = [
    ...diffPage(job.plan, query, asItIs).items.map(({ cells }) => cells),
    ...tablePage(job.plan, query, asItIs).rows,
  ];
  const lengths = [...Array(40).fill(1000), ...Array(10).fill(201)];
  expect(shown.map((cells) => cells.map((cell) => cell.length))).toEqual([lengths, lengths, lengths]);
});
