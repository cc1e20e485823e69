import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latin1, reportRows, shownRows, tinyBudget, utf16, workbookOf } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';

const step = (values, options = {}) => ({ op: 'count' as const, terms: { values }, output: 'out.csv', ...options });
const LINES = { linesOutput: 'lines.csv' };

async function counts(text, values, options = {}) {
  const job = await planned({ 'a.log': text }, { steps: [step(values, options)] });
  return reportRows(job).map(([, count]) => Number(count));
}

test('counts whole words in any script, whatever their case and composition', async () => {
  const text = 'CAFE\u0301 cafés «café» caféx_ 注文AB10です ΟΔΟΣ Maße x\u200By';
  expect(await counts(text, ['café', 'caf', 'ab10', '注文', 'οδος', 'masse', 'xy'])).toEqual([2, 0, 1, 1, 1, 0, 1]);
  expect(await counts(text, ['café', 'CAFÉ', 'ab10'], { matchCase: true })).toEqual([1, 1, 0]);
});

test('counts each term on its own, and gives a repeated term its count twice', async () => {
  const terms = ['new york', 'york', 'NEW', 'new', 'c++'];
  expect(await counts('New York, new yorker, C++.', terms)).toEqual([1, 1, 2, 2, 1]);
  expect(await counts('aaaaa', ['aa', 'a'], { wholeWord: false })).toEqual([2, 5]);
});

test('agrees with a regular expression for every mix of options', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'aAb1_= -é€\n'), maxLength });
  const line = (maxLength) => text(maxLength).map((each) => each.replaceAll('\n', 'a'));
  const options = fc.record({ prefix: line(2), wholeWord: fc.boolean(), matchCase: fc.boolean() });
  const terms = fc.array(
    line(3).map((term) => term.trim() || 'b'),
    { minLength: 8, maxLength: 20 },
  );
  const log = fc.array(text(10), { minLength: 60, maxLength: 90 }).map((parts) => `é${parts.join('')}`);
  return fc.assert(
    fc.asyncProperty(log, terms, options, async (content, values, given) => {
      const edge = given.wholeWord ? '(?!(?<=[\\wéÉ])[\\wéÉ])' : '';
      const flags = given.matchCase ? 'g' : 'gi';
      const wanted = values.map((term) => content.match(RegExp(edge + given.prefix + term + edge, flags))?.length ?? 0);
      expect(await counts(content, values, given)).toEqual(wanted);
    }),
    { numRuns: 60 },
  );
});

test('gives the matching lines by term, from every encoding and from workbooks', async () => {
  const files = {
    'a.txt': latin1('nothing\r\nZoë Müller and Zoë\r\n'),
    'b.txt': utf16('Bo\r\rZOË'),
    'c.xlsx': await workbookOf([['name'], ['two\nlines'], ['Bo']]),
    'd.txt': '',
    'e.png': latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR Bo'),
  };
  const job = await planned(files, { steps: [step(['zoë', 'none', 'bo'], LINES)] });
  expect(reportRows(job, 'lines.csv')).toEqual([
    ['zoë', 'a.txt', '2', 'Zoë Müller and Zoë'],
    ['zoë', 'b.txt', '3', 'ZOË'],
    ['bo', 'b.txt', '1', 'Bo'],
    ['bo', 'c.xlsx', '3', 'Bo'],
  ]);
  expect(shownRows(job, 'out.csv', true).map(String)).toEqual(['zoë,3,0,2', 'none,0,2,0', 'bo,2,2,2']);
  expect(job.item('out.csv')?.report).toMatchObject({ total: 5, neverFound: 1, firstNeverFound: ['none'] });
  expect(job.item('e.png')).toMatchObject({ status: 'skipped', problem: { code: 'not-text' } });
});

test('after row steps counts what is left, at its lines in the source', async () => {
  const job = await planned(
    { 'a.csv': 'id,note\n3,x\n3,x\n\n1,"first\nx"\n2,y\n' },
    { steps: [{ op: 'dedupe' }, { op: 'sort', by: [{ column: 'id' }] }, step(['x'], LINES)] },
  );
  expect(reportRows(job, 'lines.csv').map(([, , line]) => line)).toEqual(['6', '2']);
});

test.each([
  ['UTF-8', (text) => text],
  ['UTF-16', utf16],
])('loses nothing between the chunks of a long %s file, nor in a very long line', async (_, encode) => {
  const lines = Array.from({ length: 30_000 }, (_, at) => `ਊ ${at} PO=T${at % 10}\r\n`);
  const text = `${lines.join('')}${'x '.repeat(200_000)}PO=T3`;
  const steps = [step(['T3'], { prefix: 'PO=', ...LINES })];
  const job = await planned({ 'a.log': encode(text) }, { steps }, { budget: tinyBudget() });
  expect(reportRows(job, 'lines.csv').map(([, , line]) => Number(line))).toEqual([
    ...Array.from({ length: 3000 }, (_, at) => at * 10 + 4),
    30_001,
  ]);
});
