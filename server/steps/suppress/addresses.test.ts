import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { planned } from '../../testing/plans.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;

/** The removed rows of a file that has these cells. */
async function removed(cells, list, options = {}, name = 'stop.txt', tools = {}) {
  const people = `Id,Email\n${cells.map((cell, at) => `${at + 1},${quoted(cell)}\n`).join('')}`;
  const steps = [{ op: 'suppress', list: { path: name }, columns: ['Email'], ...options }];
  const job = await planned({ 'a.csv': people, [name]: list }, { steps }, tools);
  return job.diff('a.csv').map(({ row }) => row);
}

const WAYS = [
  'Ann Lee <ann@example.com>',
  '"Lee, Ann" <ANN@example.com>',
  'info@example.com; ann@example.com',
  'ann@example.com,zoë@example.com',
  'info@example.com ::: ann@example.com',
  'info@example.com\nann@example.com',
  'ann@example.com;',
  "'ann@example.com'",
  'mailto:ann@example.com',
  'ann@example.com (work)',
];
const OTHERS = ['Ann Lee <joann@example.com>', "d'ann@example.com", 'ann@example.com.au;', 'Ann Lee'];
const ALL = WAYS.map((_, at) => at + 1);

test.each([
  ['an address', 'ann@example.com\n'],
  ['its hash', `${createHash('md5').update('ann@example.com').digest('hex')}\n`],
])('finds %s however a cell writes it, and no other', async (_, list) => {
  expect(await removed([...WAYS, ...OTHERS], list)).toEqual(ALL);
});

test('finds it on disk as in memory', async () => {
  const list = Array.from({ length: 20_000 }, (_, at) => `P <p${at}@example.org>; q${at}@example.org\n`).join('');
  const tools = { budget: new MemoryBudget(256 * 1024) };
  const cells = [...WAYS, 'q19999@example.org', ...OTHERS];
  expect(await removed(cells, `${list}${WAYS[0]}`, {}, 'stop.txt', tools)).toEqual([...ALL, WAYS.length + 1]);
});

test.each([
  ['stop.txt', 'Ann Lee <ann@example.com>; "Ray, Bo" <bo@example.com>;'],
  ['stop.csv', 'ann@example.com,bo@example.com,di@example.com\n'],
  ['stop.csv', 'Lee, Ann <ann@example.com>; Ray, Bo <bo@example.com>'],
  ['stop.csv', 'di@example.com,ann@example.com\nbo@example.com,ed@example.com\n'],
  ['stop.csv', 'Email\ndi@example.com\ned@example.com\nflo@example.com\nann@example.com,bo@example.com\n'],
])('takes every address of %s with %j', async (name, list) => {
  expect(await removed(['ann@example.com', 'bo@example.com', 'cy@example.com'], list, {}, name)).toEqual([1, 2]);
});

test('finds a listed domain among several addresses', async () => {
  expect(await removed(['a@example.com; B <b@example.org>', 'a@example.com;'], '@example.net; @example.org')).toEqual([
    1,
  ]);
});

test('finds an address in one of several compared cells', async () => {
  const list = 'Id,Email\n1,ann@example.com\n3,bo@example.com\n';
  expect(await removed([WAYS[2], 'Bo <bo@example.com>'], list, { columns: ['Id', 'Email'] }, 'stop.csv')).toEqual([1]);
});

test('takes a cell as it is when the match is exact', async () => {
  expect(await removed([...WAYS, 'ann@example.com'], 'ann@example.com\n', { match: 'exact' })).toEqual([
    WAYS.length + 1,
  ]);
});
