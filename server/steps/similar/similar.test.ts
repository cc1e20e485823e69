import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../shared/limits.ts';
import { groupsPage, writeGroups } from '../../plans/index.ts';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';

const HEADER = 'ID,First name,Surname,Email,Phone,Address,Postcode';
const csv = (rows, header = HEADER) => `${[header, ...rows.map((row, at) => `${at + 1},${row}`)].join('\n')}\n`;
const run = (files, step = {}) =>
  planned(typeof files === 'string' ? { 'a.csv': files } : files, { steps: [{ op: 'similar', ...step }] });
const groups = (job, show = 'likely') => groupsPage(job.plan, { show, offset: 0, limit: 100 }).items;
const removed = (job, name = 'a.csv') => job.diff(name).map(({ sheetRow, reason }) => `${sheetRow}: ${reason}`);

const ROBERT = 'Robert,Smith,rs@example.com,020 7946 0001,12 High Street,AB1 2CD';
const BOB = 'Bob,Smith,,+44 20 7946 0001,12 High St,ab12cd';
const JANE = 'Jane,Smith,jane@example.org,020 7946 0001,12 High Street,AB1 2CD';
const PRIYA = 'Priya,Natarajan,,0113 496 0002,4 Mill Lane,LS1 4XY';
const INITIAL = 'P,Natarajan,pn@example.com,,4 Mill Ln,LS1 4XY';

test('removes a sure match with its reason in words, and leaves a likely one to be decided', async () => {
  const job = await run(csv([ROBERT, JANE, PRIYA, BOB, INITIAL]));
  expect(job.diff('a.csv')).toMatchObject([
    {
      sheetRow: 5,
      sameAs: { path: 'a.csv', sheetRow: 2 },
      reason: 'Like row 2: same surname, phone, address and postcode; Bob is short for Robert',
    },
  ]);
  expect(groups(job)).toMatchObject([
    { rows: [{ sheetRow: 4 }, { sheetRow: 6, removed: false, doubt: 'they may be two of one family' }] },
  ]);
  const { steps, notes } = job.plan.summary;
  expect(notes).toMatchObject([{ code: 'needs-review' }]);
  expect(steps[0].likeness.groups).toEqual({ likely: 1, decided: 0, sure: 1 });
  expect(steps[0].likeness.holds.slice(0, 2)).toEqual([
    { column: 'ID', kind: 'other', isUnique: true },
    { column: 'First name', kind: 'firstName' },
  ]);

  const target = path.join(tempFolder(), 'groups.csv');
  await writeGroups(job.plan, target);
  const lines = fs.readFileSync(target, 'utf8').split('\r\n');
  expect(lines[0]).toBe(`\uFEFFgroup,match,file,row,result,why,${HEADER}`);
  expect(lines[3]).toBe(`2,sure,a.csv,2,stays,,1,${ROBERT}`);
  expect(lines[4]).toMatch(/^2,sure,a.csv,5,removed,"same surname/);
});

test('keeps the fullest row across files, and fills its blanks by column name', async () => {
  const job = await run(
    {
      'a.csv': csv([BOB.replace('ab12cd', ''), PRIYA]),
      'b.csv':
        'Postcode;Surname;First name;Address;Phone;Email;Born\n;Smith;"Robert";12 High Street;020 7946 0001;rs@example.com;1970\n',
      'c.csv': csv([BOB]),
    },
    { across: 'all', keep: 'fullest', fill: true },
  );
  expect(removed(job)).toEqual([expect.stringContaining('2: Like row 2 of b.csv: ')]);
  expect((await job.apply())['b.csv']).toContain('\nab12cd;Smith;"Robert";12 High Street;');
});

describe('a decision', () => {
  const keysIn = (group) => group.rows.map(({ key }) => key);

  test('holds for a later export with other IDs and another order, and only new matches are asked about', async () => {
    const [open] = groups(await run(csv([PRIYA, INITIAL])));
    // Saved recipes hold these, so they must never change.
    expect(keysIn(open)).toMatchInlineSnapshot(`
      [
        "81Qk-Fy1oDSxLqWt",
        "en2OxoojM9mR0Fv4",
      ]
    `);
    const decisions = [{ people: [keysIn(open)], cells: [{ column: 'Address', text: '4 Mill Ln' }] }];
    const later = await run(
      csv([ROBERT, 'R,Smith,,,12 High St,AB1 2CD', PRIYA, JANE.replace(/12|AB|0001/g, '77'), INITIAL]),
      { decisions },
    );
    expect(removed(later)).toEqual(['6: Like row 4: decided in the review']);
    expect(groups(later).map(({ rows }) => rows[0].cells[1])).toEqual(['Robert']);
    expect(groups(later, 'decided').map(keysIn)).toEqual([keysIn(open)]);
    expect((await later.apply())['a.csv']).toContain('3,Priya,Natarajan,,0113 496 0002,4 Mill Ln,LS1 4XY\n');
  });

  test('keeps two rows apart, also where a third is like both', async () => {
    const [sure] = groups(await run(csv([ROBERT, BOB])), 'sure');
    const decisions = [{ people: keysIn(sure).map((key) => [key]) }];
    const job = await run(csv([ROBERT, BOB, BOB.replace('Bob', 'Rob')]), { decisions, remove: 'likely' });
    expect(job.diff('a.csv', 'kept').map(({ cells }) => cells[1])).toEqual(['Robert', 'Bob']);
  });

  test('is asked for again, and not overruled, when one of two different people has changed', async () => {
    const [sure] = groups(await run(csv([ROBERT, BOB])), 'sure');
    const job = await run(csv([ROBERT, BOB.replace('ab12cd', '')]), {
      decisions: [{ people: keysIn(sure).map((key) => [key]) }],
    });
    expect([removed(job), groups(job).length]).toEqual([[], 1]);
  });

  test('can set apart two rows that are written alike', async () => {
    const names = 'Name\nJohn Smith\nAnn Lee\nJohn Smith\n';
    const [open] = groups(await run(names));
    const job = await run(names, { remove: 'likely', decisions: [{ people: keysIn(open).map((key) => [key]) }] });
    expect([removed(job), groups(job)]).toEqual([[], []]);
  });
});

describe('with a list', () => {
  const list = { path: 'gone.csv' };
  const files = {
    'a.csv': csv([ROBERT, JANE, PRIYA, BOB, 'Ada,Okafor,,,14 High Street,AB1 2CD']),
    'gone.csv': 'Who,Where,Zip\nMr Rob Smith,12 High St,AB1 2CD\n"Natarajan, P.",4 Mill Lane,LS1 4XY\n',
  };

  test('removes those on it though its columns are others, and not their family', async () => {
    const job = await run(files, { list });
    expect(removed(job)).toEqual([
      '2: Like row 2 of gone.csv: same surname, address and postcode; Rob is short for Robert',
      '5: Like row 2 of gone.csv: same surname, address and postcode; Rob and Bob are forms of one name',
    ]);
    const [{ rows }] = groups(job);
    expect(rows).toMatchObject([{ sheetRow: 4 }, { path: 'gone.csv', sheetRow: 3, onList: true }]);
    const decided = await run(files, { list, decisions: [{ people: [rows.map(({ key }) => key)] }] });
    expect(removed(decided)).toContain('4: Like row 3 of gone.csv: decided in the review');
  });

  test('goes by e-mail alone where that is all it has, and takes its first line for an entry', async () => {
    const job = await run({ 'a.csv': files['a.csv'] }, { list: { values: ['JANE@example.org', 'x@example.org'] } });
    expect(removed(job)).toEqual([expect.stringMatching(/^3: Like row 1 of .*: same e-mail$/)]);
  });

  test('takes a first row that names no column for a person', async () => {
    const job = await run({ ...files, 'gone.csv': 'Ada Okafor\nTom Baker\n' }, { list, remove: 'likely' });
    expect(removed(job)).toEqual(['6: Like row 1 of gone.csv: same name']);
  });

  test('blocks a file that has nothing to compare with it', async () => {
    const job = await run({ ...files, 'a.csv': 'Email\na@example.com\n' }, { list });
    expect(job.item('a.csv').problem.message).toContain('no kind of column in common');
  });
});

test('blocks a table of figures until it is told what a column holds', async () => {
  const text = 'a,b\n7946001,1\n79 46 001,2\n5550123,3\n';
  expect((await run(text)).item('a.csv').problem.code).toBe('choose-column');
  expect(removed(await run(text, { holds: [{ column: 'a', kind: 'phone' }], remove: 'likely' }))).toEqual([
    '3: Like row 2: same phone',
  ]);
});

test('refuses too many rows, and points to exact dedupe', async () => {
  vi.spyOn(LIMITS, 'similarRows', 'get').mockReturnValue(2);
  const { problem } = (await run(csv([ROBERT, JANE, PRIYA]))).item('a.csv');
  vi.restoreAllMocks();
  expect(problem).toMatchObject({ code: 'too-large', message: expect.stringContaining('Remove duplicates') });
});
