import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { newBytes } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';

const PADDING = 'x'.repeat(700);
const tableOf = (numbers) => `id,note\n${numbers.map((number) => `n${number},${PADDING}\n`).join('')}`;
const digest = (bytes) => createHash('md5').update(bytes).digest('hex');

test('a list and a draft that are large enough for a second thread give the right rows and reasons', async () => {
  const all = Array.from({ length: 52_000 }, (_, at) => at);
  const files = { 'a.csv': tableOf([0, ...all]), 'list.csv': tableOf(all.map((at) => at * 3)) };
  const suppress = { op: 'suppress', columns: ['id'], list: { path: 'list.csv' }, listColumns: ['id'] };
  const job = await planned(files, { steps: [{ op: 'dedupe' }, suppress] });
  expect(digest(newBytes(job, 'a.csv'))).toBe(digest(tableOf(all.filter((at) => at % 3 !== 0))));
  expect(job.diff('a.csv').at(-1)).toMatchObject({ sheetRow: 52_002, reason: 'On list.csv, row 17335' });
  expect(job.plan.summary.steps[1].list.entries).toBe(52_000);
});

test('both threads can look in the list at once, one for addresses and one for their domains', async () => {
  const all = Array.from({ length: 120_000 }, (_, at) => at);
  const people = (numbers) =>
    `email,note\n${numbers.map((at) => `n${at}@d${at % 7}.org,${'x'.repeat(300)}\n`).join('')}`;
  const list = `@d3.org\n${all.map((at) => `n${at * 2}@d${(at * 2) % 7}.org\n`).join('')}`;
  const suppress = { op: 'suppress', columns: ['email'], list: { path: 'list.txt' } };
  const job = await planned(
    { 'a.csv': people(all), 'list.txt': list },
    { select: { paths: ['a.csv'] }, steps: [suppress] },
  );
  expect(digest(newBytes(job, 'a.csv'))).toBe(digest(people(all.filter((at) => at % 2 === 1 && at % 7 !== 3))));
});
