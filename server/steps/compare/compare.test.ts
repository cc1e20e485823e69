import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newPaths, reportRows, shownRows, tinyBudget, utf16, workbookOf } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { xlsxParts, zipOf } from '../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { gapsBetween } from './align.ts';

const WORDS = { op: 'compare', output: 'out.csv', by: 'words' } as const;
const ROWS = { ...WORDS, by: 'rows' as const, columns: ['id'] };
const differences = async (files, step, tools = {}) =>
  reportRows(await planned(files, { steps: [step] }, tools)).map((cells) => cells.join('|'));

test('compares words without the punctuation at their ends, and keeps their surroundings for the page', async () => {
  const files = {
    '1.txt': 'The “lid” is dark amber.\nIt’s very old',
    '2.txt': utf16('the lid is umber; it’s old, too!'),
  };
  expect(await differences(files, WORDS)).toEqual(['changed|dark amber|umber', 'removed|very|', 'added||too']);
  expect(await differences(files, { ...WORDS, match: 'exact' })).toContain('changed|The|the');
  const [first] = shownRows(await planned(files, { steps: [WORDS] }), 'out.csv', true);
  expect(first.slice(3, 7)).toEqual(['1', 'The “lid” is', 'dark amber.', 'It’s very old']);
});

test('finds the same few changes in long texts whether or not they fit in memory', async () => {
  const before = Array.from({ length: 9000 }, (_, at) => `w${at}`);
  const after = before.flatMap((word, at) => (at % 997 === 1 ? [] : at % 1499 === 9 ? [word, 'new'] : [word]));
  const files = { '1.txt': before.join(' '), '2.txt': after.join('\n') };
  const found = await differences(files, WORDS);
  expect(found).toHaveLength(10 + 6);
  expect(await differences(files, WORDS, { budget: tinyBudget() })).toEqual(found);
});

test('the gaps turn one list of words into the other, however many there are', () => {
  const edits = fc.array(fc.tuple(fc.nat(40), fc.nat(3)), { minLength: 1500, maxLength: 2000 });
  fc.assert(
    fc.property(edits, (pairs) => {
      const [before, after] = [0, 1].map((side) =>
        pairs.filter(([, fate]) => fate !== side).map(([word]) => `${word}`),
      );
      const rebuilt = [...before];
      for (const { from, to } of gapsBetween(before, after, NO_PROGRESS).reverse()) {
        rebuilt.splice(from[0], to[0] - from[0], ...after.slice(from[1], to[1]));
      }
      expect(rebuilt).toEqual(after);
    }),
    { numRuns: 5 },
  );
});

test('compares rows by key, with columns lined up by name', async () => {
  const files = {
    '1.csv': 'id,town,old\nA1,Ely,x\nA2,Rye,x\nA3,Hull,x\n',
    '2.xlsx': await workbookOf([
      ['Town', 'ID'],
      ['Bath', 'A4'],
      ['York', 'a3'],
      ['ELY', 'A1'],
    ]),
  };
  expect(await differences(files, ROWS)).toEqual([
    'removed||old||',
    'removed|A2||A2, Rye, x|',
    'changed|A3|town|Hull|York',
    'added|A4|||Bath, A4',
  ]);
});

test('without a key matches whole rows, as often as they stand', async () => {
  const files = { '1.csv': 'id,v\n1,a\n1,a\n2,b\n', '2.csv': 'v,id\nb,2\na,1\n' };
  expect(await differences(files, { ...ROWS, columns: undefined })).toEqual(['removed|1, a||1, a|']);
  expect((await planned(files, { steps: [ROWS] })).item('out.csv')?.warnings).toMatchObject([{ code: 'repeated-key' }]);
});

test('takes every row or word as added to an empty file', async () => {
  const files = { '1.csv': '', '2.csv': 'id,v\n1,a\n' };
  expect(await differences(files, ROWS)).toEqual(['added|1|||1, a']);
  expect(await differences(files, WORDS)).toEqual(['added||id,v 1,a']);
});

test('compares tables that do not fit in memory', async () => {
  const ids = Array.from({ length: 3000 }, (_, id) => id);
  const table = (order, value) => `id,v\n${order.map((id) => `${id},${value(id)}\n`).join('')}`;
  const files = { '1.csv': table(ids, () => 'é'), '2.csv': table(ids.toReversed(), (id) => (id % 3 ? 'é' : 'b')) };
  expect(await differences(files, ROWS, { budget: tinyBudget() })).toEqual(
    ids.filter((id) => id % 3 === 0).map((id) => `changed|${id}|v|é|b`),
  );
});

test('compares each pair, into one report or one each, and refuses three files', async () => {
  const files = { 'a_old.txt': 'x', 'a_new.txt': 'y', 'b_old.txt': 'p', 'b_new.txt': 'p q' };
  const group = { by: 'marks' as const, marks: ['_old', '_new'] };
  expect(reportRows(await planned(files, { group, steps: [WORDS] }))).toEqual([
    ['changed', 'x', 'y', 'a_old.txt; a_new.txt'],
    ['added', '', 'q', 'b_old.txt; b_new.txt'],
  ]);
  const each = await planned(files, { group, steps: [{ ...WORDS, output: '{group}.csv' }] });
  expect(newPaths(each)).toEqual(['a.csv', 'b.csv']);
  await expect(planned(files, { steps: [WORDS] })).rejects.toMatchObject({ problem: { code: 'needs-two-files' } });
});

test('tells apart two numbers of a workbook that are shown alike', async () => {
  const paid = (amount) => {
    const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
    const rows = `<row r="1">${text('id')}${text('paid')}</row><row r="2">${text('a')}<c s="1"><v>${amount}</v></c></row>`;
    return zipOf(xlsxParts({ sheets: [{ rows }], formats: ['0'] }));
  };
  const steps = [{ op: 'compare', by: 'rows', columns: ['id'], output: 'out.csv' }];
  const job = await planned({ 'a.xlsx': await paid(10.4), 'b.xlsx': await paid(10.2) }, { steps });
  expect(reportRows(job).map((cells) => cells.slice(0, 5))).toEqual([['changed', 'a', 'paid', '10.4', '10.2']]);
});
