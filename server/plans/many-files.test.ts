import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';

const NAMES = [
  'a.csv',
  'a.xmp',
  'a (2).csv',
  'b_1.csv',
  'b_2.csv',
  'v09.csv',
  'v10.csv',
  'é.csv',
  '😀.csv',
  'sub/a.csv',
];
const onClash = fc.constantFrom('block', 'number');
const rule = fc.constantFrom(
  { rule: 'template', text: 'a' },
  { rule: 'template', text: 'b_{n}' },
  { rule: 'increment', by: 1 },
  { rule: 'case', to: 'upper' },
);
const fileStep = fc.oneof(
  fc.record({
    op: fc.constant('rename'),
    rules: fc.array(rule, { minLength: 1, maxLength: 2 }),
    keepTogether: fc.boolean(),
    onClash,
  }),
  fc.record({ op: fc.constantFrom('move', 'copy'), to: fc.constantFrom('.', 'SUB', '{name}/deep'), onClash }),
);

const numbered = (count: number, name: (number: number) => string) =>
  Object.fromEntries(Array.from({ length: count }, (_, number) => [name(number), `${number}`]));

test('any chain of renames, moves and copies is undone', async () => {
  const steps = fc.array(fileStep, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.subarray(NAMES, { minLength: 3 }), steps, async (names, chosen) => {
      const folder = tempFolder(numbered(names.length, (number) => names[number]));
      const before = snapshot(folder);
      const job = await planned(folder, { select: { subfolders: true }, steps: chosen });
      expect(new Set(Object.values(await job.apply()))).toEqual(new Set(Object.values(before)));
      expect(await job.undo()).toEqual(before);
    }),
    { numRuns: 30 },
  );
});

test('a rule sees every name, and a chain runs through every batch', async () => {
  // Only the first names show that the numbers are padded to four digits.
  const name = (number: number) => `v${String(number).padStart(4, '0')}`;
  const files = numbered(2300, (number) => name(number + 1));
  const steps = [{ op: 'rename', rules: [{ rule: 'increment', by: -1 }] }];
  const job = await planned(files, { steps });
  expect(await job.apply()).toEqual(numbered(2300, name));
  expect(await job.undo()).toEqual(files);
});

test('an encoding that shows only far down a file is remembered from step to step', async () => {
  const text = `name\nfirst\nfirst\n${Array.from({ length: 150_000 }, (_, row) => `row ${row}\n`).join('')}Zoë\n`;
  const steps = [{ op: 'dedupe' }, { op: 'filter', action: 'remove', test: { regex: 'ë' } }];
  const job = await planned(
    { 'a.csv': Buffer.from(text, 'latin1'), 'b.csv': 'name\nx\n' },
    { read: { header: true }, steps },
  );
  expect(job.diff('a.csv').map(({ cells }) => cells[0])).toEqual(['first', 'Zoë']);
});
