import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loose } from '../../shared/loose.ts';
import { asBytes } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import { RecordedProgress } from '../testing/progress.ts';
import { AS_WRITTEN, tables, textOf } from '../testing/tables.ts';
import { MemoryBudget } from '../work/memory-budget.ts';

const match = fc.constantFrom('loose', 'exact');
const values = fc.subarray([
  'a',
  'A',
  'é',
  'b ',
  '上',
  '7',
  'a,',
  '@x.test',
  createHash('md5').update('b').digest('hex'),
]);
const dedupe = fc.record({
  op: fc.constant('dedupe'),
  columns: fc.constantFrom(undefined, ['k'], ['v', 'k']),
  match,
  keep: fc.constantFrom('first', 'last'),
  across: fc.constantFrom('file', 'all'),
  blanks: fc.constantFrom('keep', 'match'),
});
const suppress = fc.record({
  op: fc.constant('suppress'),
  list: fc.record({ values }),
  columns: fc.constant(['k']),
  match,
  keep: fc.constantFrom('unlisted', 'listed'),
});
const truncate = fc.record({ op: fc.constant('truncate'), rows: fc.nat(30), from: fc.constantFrom('start', 'end') });

const filesOf = (all) => Object.fromEntries(all.map((table, at) => [`${at}.csv`, textOf(table)]));
const formOf = (step, text) => (step.match === 'loose' ? loose(text) : text);

function isListed(step, cell) {
  const [entries, value] = [step.list.values.map((entry) => formOf(step, entry)), formOf(step, cell)];
  const hashes = [cell, cell.trim().toLowerCase(), value].map((text) => createHash('md5').update(text).digest('hex'));
  const domain = value.lastIndexOf('@') > 0 ? [value.slice(value.lastIndexOf('@'))] : [];
  const addresses = (step.match === 'loose' && value.match(/[^\s,"]*@[^\s,"]*/g)) || [];
  return [value, ...addresses, ...domain, ...hashes].some((form) => entries.includes(form));
}

function withoutRepeats(step, rows) {
  const seen = new Set();
  const isFirst = ({ cells }) => {
    const key = (step.columns?.map((name) => cells['kvw'.indexOf(name)]) ?? cells).map((text) => formOf(step, text));
    if (step.blanks === 'keep' && key.every((text) => /^ *$/.test(text))) return true;
    return !seen.has(JSON.stringify(key)) && seen.add(JSON.stringify(key));
  };
  return step.keep === 'first' ? rows.filter(isFirst) : rows.toReversed().filter(isFirst).reverse();
}

/** The same steps on arrays in memory. */
function model(step, files) {
  if (step.op === 'truncate')
    return files.map((rows) =>
      step.from === 'start' ? rows.slice(0, step.rows) : rows.slice(Math.max(0, rows.length - step.rows)),
    );
  if (step.op === 'suppress')
    return files.map((rows) => rows.filter(({ cells }) => isListed(step, cells[0]) === (step.keep === 'listed')));
  if (step.across === 'file') return files.map((rows) => withoutRepeats(step, rows));
  const kept = new Set(withoutRepeats(step, files.flat()));
  return files.map((rows) => rows.filter((row) => kept.has(row)));
}

const someTables = fc.array(tables(), { minLength: 1, maxLength: 3 });

test('kept and removed rows together are exactly the input, and undo restores every byte', async () => {
  const steps = fc.array(fc.oneof(dedupe, suppress, truncate), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(someTables, steps, async (all, steps) => {
      const job = await planned(filesOf(all), { read: AS_WRITTEN, steps });
      const kept = steps.reduce(
        (files, step) => model(step, files),
        all.map((table) => table.rows),
      );
      const diffs = all.map((_, at) => job.diff(`${at}.csv`, 'all'));
      const after = await job.apply();
      all.forEach((table, at) => {
        const keeps = (row) => kept[at].includes(table.rows[row]);
        expect(diffs[at].map(({ cells, change }) => [cells, change])).toEqual(
          table.rows.map(({ cells }, row) => [cells, keeps(row) ? 'kept' : 'removed']),
        );
        expect(diffs[at].every(({ change, reason }) => (change === 'removed') === Boolean(reason))).toBe(true);
        expect(job.item(`${at}.csv`)).toMatchObject({ rowsIn: table.rows.length, rowsOut: kept[at].length });
        // A cut takes the blank lines after the last kept row with it.
        const trimmed = (text) => (steps.some((step) => step.from === 'start') ? text.replace(/[\r\n]+$/, '') : text);
        expect(trimmed(after[`${at}.csv`])).toBe(trimmed(asBytes(textOf(table, keeps))));
      });
      expect(await job.undo()).toEqual(
        Object.fromEntries(all.map((table, at) => [`${at}.csv`, asBytes(textOf(table))])),
      );
    }),
    { numRuns: 120 },
  );
});

test('spilled results and reasons equal those in memory, with a tiny budget and forced collisions', async () => {
  const longList = suppress.map((step) => ({
    ...step,
    list: { values: [...'cdefghijklmnopqrstuvwxyz', ...step.list.values] },
  }));
  const sort = fc.constant({ op: 'sort', by: [{ column: 'v' }] });
  const steps = fc.array(fc.oneof(dedupe, longList, sort), { minLength: 1, maxLength: 2 });
  const progress = new RecordedProgress();
  await fc.assert(
    fc.asyncProperty(someTables, steps, fc.constantFrom(0, 3, -1), async (all, steps, hashMask) => {
      const outcome = async (tools) => {
        const job = await planned(filesOf(all), { read: AS_WRITTEN, steps }, tools);
        return [job.plan.summary, all.map((_, at) => job.diff(`${at}.csv`)), await job.apply()];
      };
      expect(await outcome({ budget: new MemoryBudget(256), hashMask, progress })).toEqual(await outcome({}));
    }),
    { numRuns: 80 },
  );
  expect(progress.timesSaid(/^(Looking for repeats|Comparing)/)).toBeGreaterThan(40);
});

test.each(['first', 'last'])(
  'keeps the %s of many repeats across batches and files, in memory and on disk alike',
  async (keep) => {
    const lines = (from) =>
      Array.from({ length: 60_000 }, (_, at) => `${from + at},Person${((from + at) * 7919) % 70_001}@example.com\n`);
    const [a, b] = [lines(0), lines(60_000)];
    const seen = new Set();
    const isKept = (line) => !seen.has(line.split(',')[1]) && seen.add(line.split(',')[1]);
    const kept = new Set((keep === 'first' ? [...a, ...b] : [...a, ...b].reverse()).filter(isKept));
    const text = (rows) => `id,email\n${rows.join('')}`;
    const reasons = [];
    for (const megabytes of [256, 3, 0.2]) {
      const budget = new MemoryBudget(megabytes * 2 ** 20);
      const job = await planned(
        { 'a.csv': text(a), 'b.csv': text(b) },
        { steps: [{ op: 'dedupe', columns: [2], across: 'all', keep }] },
        { budget },
      );
      reasons.push(
        job
          .diff(keep === 'first' ? 'b.csv' : 'a.csv')
          .map(({ row, reason }) => `${row} ${reason}`)
          .join(),
      );
      expect(await job.apply()).toEqual({
        'a.csv': text(a.filter((line) => kept.has(line))),
        'b.csv': text(b.filter((line) => kept.has(line))),
      });
      expect(budget.available).toBe(budget.bytes);
    }
    expect(new Set(reasons).size).toBe(1);
  },
);
