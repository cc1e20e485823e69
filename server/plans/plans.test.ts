import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asBytes, tempFolder } from '../testing/folders.ts';
import { asItIs, planned } from '../testing/plans.ts';
import { RecordedProgress } from '../testing/progress.ts';
import { numbered } from '../testing/tables.ts';
import { stampOf } from '../work/stamp.ts';
import {
  convertResult,
  diffPage,
  findResult,
  inspectFile,
  openPlan,
  resultFiles,
  tablePage,
  writeRemovedRows,
  writeReport,
} from './index.ts';
import { inSource } from './plan.ts';

const DEDUPE = { op: 'dedupe', columns: ['v'] };
const REPEATS = 'id,v\n1,a\n2,A\n3,b\n';
const resultsOf = (job) =>
  Object.fromEntries(
    [...resultFiles(job.plan, asItIs)].map((file) => [file.path, fs.readFileSync(file.location, 'utf8')]),
  );

async function written(write) {
  const target = path.join(tempFolder(), 'out.csv');
  await write(target);
  return fs.readFileSync(target, 'utf8');
}

test('every page of every view is that slice of the whole view', async () => {
  const removals = fc.uniqueArray(fc.oneof(fc.nat(9000), fc.integer({ min: 4090, max: 4100 }), fc.nat(4)), {
    maxLength: 25,
  });
  await fc.assert(
    fc.asyncProperty(removals, fc.constantFrom(0, 4096, 8000, 9000), fc.nat(9000), async (ids, cut, at) => {
      const steps = [
        { op: 'truncate', rows: cut },
        { op: 'suppress', columns: ['id'], list: { values: ids.map(String) } },
      ];
      const job = await planned({ 'a.csv': numbered(9000) }, { steps });
      const isRemoved = (row) => row <= 9000 && row > 0 && (row > cut || ids.includes(row));
      const isShown = (row) => [-2, -1, 0, 1, 2].some((near) => isRemoved(row + near));
      const all = Array.from({ length: 9000 }, (_, row) => row + 1);
      const views = {
        all,
        kept: all.filter((row) => !isRemoved(row)),
        removed: all.filter(isRemoved),
        changes: all.filter((row) => isShown(row) || row === 1 || isShown(row - 1)),
      };
      for (const [show, rows] of Object.entries(views)) {
        const offset = rows.filter((row) => row < at).length;
        const page = diffPage(job.plan, { path: 'a.csv', show, offset, limit: 20 }, asItIs);
        expect([page.total, page.items.map((item) => item.row)]).toEqual([
          rows.length,
          rows.slice(offset, offset + 20),
        ]);
        expect(diffPage(job.plan, { path: 'a.csv', show, offset: 0, at: at + 1, limit: 20 }, asItIs)).toEqual(page);
      }
      expect(job.diff('a.csv', 'changes').reduce((rows, item) => rows + (item.folded ?? 1), 0)).toBe(9000);
    }),
    { numRuns: 15 },
  );
});

test('refuses to show the rows of a file that has changed since', async () => {
  const job = await planned({ 'a.csv': REPEATS }, { steps: [DEDUPE] });
  fs.appendFileSync(path.join(job.folder, 'a.csv'), '4,c\n');
  expect(() => job.diff('a.csv')).toThrow('a.csv has changed since this preview');
});

test('writes the removed rows under one header, with formulas as text', async () => {
  const job = await planned(
    { 'a.csv': 'id,v\n1,=x\n-2,=X\n', 'b.csv': 'V;town\nq;Ely\nq;Rye;extra\n' },
    { steps: [DEDUPE] },
  );
  expect(await written((target) => writeRemovedRows(job.plan, target, asItIs))).toBe(
    `\uFEFFfile,row,reason,id,v,town\r\na.csv,3,Same v as row 2,-2,"'=X",\r\nb.csv,3,Same V as row 2,,q,Rye,extra\r\n`,
  );
});

test('reports the rows before and after each step of each file', async () => {
  const job = await planned({ 'a.csv': REPEATS }, { steps: [DEDUPE, { op: 'truncate', rows: 1 }] });
  expect(
    (await written((target) => writeReport(job.plan, target, { state: 'applied' }))).split('\r\n').slice(1),
  ).toEqual(['a.csv,1. dedupe,3,2,1,0,changed,,', 'a.csv,2. truncate,2,1,1,0,changed,,', '']);
});

test('results hold unchanged files, but neither blocked ones nor the list', async () => {
  const files = { 'a.csv': REPEATS, 'b.csv': 'id,v\n1,z\n', 'c.csv': 'id,w\n1,a\n', 'stop.csv': 'a\n' };
  const job = await planned(files, { steps: [{ op: 'suppress', columns: ['v'], list: { path: 'stop.csv' } }] });
  expect(resultsOf(job)).toEqual({ 'a.csv': 'id,v\n3,b\n', 'b.csv': 'id,v\n1,z\n' });
});

test('changes rows and names in one job, and leaves the originals when it copies', async () => {
  const rename = { op: 'rename', rules: [{ rule: 'add', text: '-clean', at: 'end' }] };
  expect(await (await planned({ 'a.csv': REPEATS }, { steps: [DEDUPE, rename] })).apply()).toEqual({
    'a-clean.csv': 'id,v\n1,a\n3,b\n',
  });
  const copying = await planned({ 'a.csv': REPEATS }, { steps: [DEDUPE, { op: 'copy', to: 'out' }] });
  expect(await copying.apply()).toEqual({ 'a.csv': REPEATS, 'out/a.csv': 'id,v\n1,a\n3,b\n' });
  expect(await copying.undo()).toEqual({ 'a.csv': REPEATS });
});

test('corrects how one file is read and not the others', async () => {
  const job = await planned(
    { 'a.csv': REPEATS, 'b.csv': REPEATS },
    { readByFile: { 'b.csv': { header: false } }, steps: [{ op: 'truncate', rows: 1 }] },
  );
  expect(await job.apply()).toEqual({ 'a.csv': 'id,v\n1,a\n', 'b.csv': 'id,v\n' });
});

test('turns a table into a workbook, works on that without rewriting it, and turns the result back', async () => {
  const folder = tempFolder();
  const table = await planned({ 'a.csv': 'id;v\n007;b\n2;B\n3;a\n' }, { steps: [{ op: 'truncate', rows: 9 }] });
  await convertResult(table.plan, [...resultFiles(table.plan, asItIs)][0], 'xlsx', path.join(folder, 'w.xlsx'), asItIs);
  const workbook = asBytes(fs.readFileSync(path.join(folder, 'w.xlsx')));

  const steps = [DEDUPE, { op: 'replace', find: 'a', with: 'A!' }, { op: 'sort', by: [{ column: 'v' }] }];
  const job = await planned(folder, { steps });
  expect(job.diff('w.xlsx')).toMatchObject([{ sheetRow: 3, reason: 'Same v as row 2' }]);
  const result = findResult(job.plan, asItIs, 'w.xlsx');
  expect(await written((target) => convertResult(job.plan, result, 'csv', target, asItIs))).toBe(
    '\uFEFFid,v\r\n3,A!\r\n007,b\r\n',
  );
  expect((await job.apply())['w.xlsx']).toBe(workbook);
  const tools = { reach: { roots: [folder], dataFolder: tempFolder() }, scratchFolder: tempFolder() };
  expect((await inspectFile({ source: { folder }, path: 'w (result).xlsx' }, tools)).rows).toEqual([
    ['3', 'A!'],
    ['007', 'b'],
  ]);

  const again = await planned(folder, { select: { paths: ['w.xlsx'] }, steps });
  expect(again.item('w.xlsx')).toMatchObject({ status: 'blocked', problem: { code: 'name-clash' } });
});

test('pages through a sorted result', async () => {
  const job = await planned(
    { 'a.csv': numbered(30_000) },
    { steps: [{ op: 'sort', by: [{ column: 'name', descending: true }] }] },
  );
  const page = (more) =>
    tablePage(job.plan, { path: 'a.csv', offset: 29_990, limit: 1, descending: false, ...more }, asItIs);
  expect(page()).toMatchObject({ total: 30_000, columns: ['id', 'name'], rows: [['10', 'item 10']] });
  expect(page({ sort: 0 }).rows).toEqual([['29991', 'item 29991']]);
});

test('shows the first rows of a big file before the rest is done, and moves the bar only forward', async () => {
  const folder = tempFolder({ 'a.csv': `id,v\n1,a\n2,A\n${`3,${'x'.repeat(1000)}\n`.repeat(70_000)}` });
  const progress = new RecordedProgress();
  let partials = 0;
  const job = await planned(folder, { steps: [DEDUPE] }, { progress, onPartial: () => partials++ });
  expect([partials, job.plan.partial, job.plan.summary.rowsOut]).toEqual([1, false, 2]);
  expect(progress.shares).toEqual(progress.shares.toSorted((a, b) => a - b));
  expect(progress.shares.at(-1)).toBe(1);
});

test('leaves a plan from a newer release alone', () => {
  expect(() => openPlan(tempFolder({ 'plan.json': '{"format":5}' }))).toThrow('newer Tidybatch');
  expect(() => openPlan(tempFolder({ 'plan.json': '{"form' }))).toThrow('gone or damaged');
});

describe('a plan of renames', () => {
  const RENAME = { steps: [{ op: 'rename', rules: [{ rule: 'add', text: 'new ', at: 'start' }] }] };

  test('keeps each file’s size, times and number, and is damaged without them', async () => {
    const folder = tempFolder({ 'a.txt': 'one', 'b.txt': 'three' });
    const { plan } = await planned(folder, RENAME);
    const onDisk = ['a.txt', 'b.txt'].map((name) => stampOf(fs.statSync(path.join(folder, name))));
    expect([...plan.files].map((file) => file.stamp)).toEqual(onDisk);

    const withoutStamps = tempFolder({ 'plan.json': fs.readFileSync(path.join(plan.folder, 'plan.json')) });
    expect(() => openPlan(withoutStamps)).toThrow('gone or damaged');
  });
});

test('finds the place of every planned path as the system would', () => {
  const { root } = path.parse(process.cwd());
  for (const sourceFolder of [root, path.join(root, 'in')]) {
    for (const given of ['a.csv', 'a b.', '.a', '..', 'sub/a.csv', 'sub/../a', 'a\\b', path.join(root, 'out', 'a')]) {
      expect(inSource({ sourceFolder }, given)).toBe(path.resolve(sourceFolder, given));
    }
  }
});
