import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { briefEdit, briefRow } from '../../shared/brief-rows.ts';
import { tempFolder } from '../testing/folders.ts';
import { utf16 } from '../testing/outputs.ts';
import { asItIs, planned } from '../testing/plans.ts';
import { diffPage, openPlan } from './index.ts';

const READ = { header: true, skipRows: 0, delimiter: ',', quote: '"' };
const REMOVE = { op: 'filter', action: 'remove', column: 'id', test: { regex: '3$' } };
const REPLACE = { op: 'replace', find: 'old', with: 'newer' };
const PAGE = { path: 'a.csv', show: 'all', offset: 0, limit: 1000, descending: false };
const written = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();

const cell = fc
  .tuple(
    fc.constantFrom('a', '"', '表', '😀\r\n'),
    fc.constantFrom(0, 3, 210, 9000, 40_000),
    fc.constantFrom('', 'old'),
  )
  .map(([text, times, end]) => text.repeat(times) + end);
const row = fc.record({
  cells: fc.oneof(fc.array(cell, { maxLength: 2 }), fc.constant(Array(4000).fill('an old one'))),
  blankLines: fc.constantFrom(0, 0, 2, 20_000),
});

test('any page has the right rows, whole or in brief, however long they and their neighbours are', async () => {
  const files = fc.tuple(
    fc.array(row, { minLength: 14, maxLength: 20 }),
    fc.constantFrom('\n', '\r', '\r\n'),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(files, async ([rows, end, isWide]) => {
      let [text, sheetRow] = [`id,text${end}`, 1];
      const wanted = rows.map(({ cells, blankLines }, at) => {
        const all = [`${at}`, ...cells];
        text += end.repeat(blankLines) + written(all) + end;
        sheetRow += blankLines + 1;
        const edited = all.map((each) => each.replaceAll('old', 'newer'));
        const isEdited = at % 10 !== 3 && String(edited) !== String(all);
        return isEdited ? { sheetRow, cells: edited, before: all } : { sheetRow, cells: all };
      });
      const { plan } = await planned(
        { 'a.csv': isWide ? utf16(text) : text },
        { read: READ, steps: [REMOVE, REPLACE] },
      );
      const page = (query) =>
        diffPage(plan, { ...PAGE, ...query }, asItIs).items.map(({ sheetRow, cells, before }) => ({
          sheetRow,
          cells,
          before,
        }));
      const inBrief = wanted.map(({ sheetRow, cells, before }) => ({
        sheetRow,
        ...(before
          ? briefEdit(
              cells.length,
              (at) => before[at],
              (_, at) => cells[at],
            )
          : { cells: briefRow(cells) }),
      }));

      expect(JSON.stringify(page({})) === JSON.stringify(wanted)).toBe(true);
      expect(JSON.stringify(page({ brief: true }))).toBe(JSON.stringify(inBrief));
      expect(page({ brief: true, show: 'removed' })).toEqual([inBrief[3], inBrief[13]]);
      for (const [at, { sheetRow }] of wanted.entries()) {
        const found = [sheetRow, sheetRow + 1].map((each) => page({ brief: true, at: each, limit: 1 })[0]?.sheetRow);
        expect(found).toEqual([sheetRow, wanted[at + 1]?.sheetRow]);
      }
    }),
    { seed: 6, numRuns: 8 },
  );
});

const LONG = 'x'.repeat(300_000);
const START = `${'x'.repeat(200)}…`;

test('the first rows of a big file are shown even when each is longer than the usual sample', async () => {
  const files = { 'a.csv': `id,text\n${`1,${LONG.repeat(5)}\n`.repeat(46)}` };
  const data = tempFolder();
  let first = {};
  const onPartial = () => {
    first = diffPage(openPlan(path.join(data, 'job', 'plan')), { ...PAGE, brief: true }, asItIs);
  };
  await planned(files, { read: READ, steps: [{ op: 'dedupe', columns: ['id'] }] }, { onPartial }, data);
  expect(first).toMatchObject({
    partial: true,
    items: [{ change: 'kept', cells: ['1', START] }],
  });
});
