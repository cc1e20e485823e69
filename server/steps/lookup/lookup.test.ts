import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tinyBudget } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { cellsLeft, flaggedRows, warningsOf } from '../../testing/results.ts';

const STEP = { op: 'lookup', list: { path: 'master.csv' }, columns: ['k'], take: ['x', 'y'] };

test('takes the first match, and names rows without one and keys with several', async () => {
  const files = {
    'a.csv': 'id,k\n1, ACME\n2,Oak\n3,\n4,Elm\n',
    'master.csv': 'y;k;x\n"a;b";Acme;007\n;Elm;1\n;elm;1\nc;acme;9\nd;;8\n',
  };
  const job = await planned(files, { steps: [STEP] });
  expect(cellsLeft(job)).toEqual([' ACME|007|a;b', 'Oak||', '||', 'Elm|1|']);
  expect(warningsOf(job)).toEqual([
    'no-match: In a.csv, 2 rows have no match in master.csv, such as “Oak” in row 3. Their new cells are blank.',
    'several-matches: master.csv has different answers for “ACME” (row 2). The first is used.',
  ]);
  await expect(planned(files, { steps: [{ ...STEP, take: ['z'] }] })).rejects.toThrow(
    'master.csv has no column called “z”',
  );
});

test('gives what a Map gives, in memory, on disk and when hashes collide', async () => {
  const keys = (minLength) => fc.array(fc.nat(4000), { minLength, maxLength: minLength + 50 });
  await fc.assert(
    fc.asyncProperty(keys(3000), keys(200), async (listed, sought) => {
      const answer = (at) => [`x${at}`, 'é'.repeat(at % 7 === 0 ? 400 : 1)];
      const rows = sought.map((key) => `r,KEY ${key}\n`).join('');
      const files = {
        'a.csv': `id,k\n${rows}`,
        'b.csv': `id,k\n${rows}`,
        'master.csv': `k,x,y\n${listed.map((key, at) => `key ${key},${answer(at)}\n`).join('')}`,
      };
      const wanted = sought.map((key) =>
        [`KEY ${key}`, ...(listed.includes(key) ? answer(listed.indexOf(key)) : ['', ''])].join('|'),
      );
      const warnings = new Set();
      for (const tools of [{}, { budget: tinyBudget() }, { hashMask: 0xf000000f }]) {
        const job = await planned(files, { steps: [STEP] }, tools);
        expect(cellsLeft(job, 'b.csv')).toEqual(wanted);
        expect(flaggedRows(job, 'b.csv')).toEqual(sought.flatMap((key, at) => (listed.includes(key) ? [] : at + 2)));
        warnings.add(warningsOf(job, 'b.csv').join());
        if (tools.budget) expect(tools.budget.available).toBe(tools.budget.bytes);
      }
      expect([...warnings]).toEqual([expect.stringContaining('several-matches')]);
    }),
    { numRuns: 2 },
  );
});
