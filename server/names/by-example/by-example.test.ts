import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ruleSchema } from '../../../shared/recipe/rules.ts';
import { play, readTasks } from '../../testing/example-tasks.ts';
import { tempFolder } from '../../testing/folders.ts';
import { placeIn } from '../../testing/placing.ts';
import { selectIn, selfNamed } from '../../testing/sources.ts';
import { whyInvalid } from '../checks.ts';
import { inferRules } from './index.ts';

async function infer(examples: Record<string, string>, others: string[] = []) {
  const folder = tempFolder(selfNamed([...Object.keys(examples), ...others]));
  const { files } = await selectIn(folder);
  const given = files.filter((file) => file.path in examples).map((file) => ({ file, name: examples[file.path] }));
  return { folder, ...(await inferRules(given, files, true)) };
}

async function tally(fixture: string) {
  const counts: Record<string, number> = { unmarkedWrong: 0 };
  for (const task of readTasks(path.join(import.meta.dirname, 'fixtures', fixture))) {
    const { needed, unmarkedWrong } = await play(task);
    counts[needed] = (counts[needed] ?? 0) + 1;
    counts.unmarkedWrong += unmarkedWrong.length;
  }
  return counts;
}

// How many tasks need one example, two or three, or fail. The docs quote these figures.
describe('judged on files that were not examples', { timeout: 120_000 }, () => {
  it.each([
    ['tuning-tasks.txt', { 1: 53, 3: 1, unmarkedWrong: 0 }],
    ['later-tasks.txt', { 1: 34, 2: 5, fails: 1, unmarkedWrong: 0 }],
    ['office-tasks.txt', { 1: 21, 2: 1, unmarkedWrong: 0 }],
    ['held-back-tasks.txt', { 1: 14, 2: 7, fails: 1, unmarkedWrong: 0 }],
  ])('learns %s', async (fixture, counts) => expect(await tally(fixture)).toEqual(counts));
});

it('prefers one plain rule', async () => {
  const { rules } = await infer({ 'old_a.txt': 'new_a.txt' }, ['old_b.txt', 'c.txt']);
  expect(rules).toEqual([ruleSchema.parse({ rule: 'replace', find: 'old', with: 'new' })]);
});

it('takes a word from the old name where the other files have their own', async () => {
  const { folder, rules } = await infer({ 'scan_alder_1.pdf': 'Alder 1.pdf' }, [
    'scan_birch_7.pdf',
    'scan_cedar_12.pdf',
  ]);
  const placed = await placeIn(folder, [{ op: 'rename', rules: rules ?? [] }]);
  expect(Object.values(placed)).toEqual(['Alder 1.pdf', 'Birch 7.pdf', 'Cedar 12.pdf']);
});

it('lets an example that keeps its name correct a guess', async () => {
  const { folder, rules } = await infer({ 'old a.txt': 'a.txt', 'my old b.txt': 'my old b.txt' }, ['old old c.txt']);
  expect(await placeIn(folder, [{ op: 'rename', rules: rules ?? [] }])).toMatchObject({ 'old old c.txt': 'old c.txt' });
});

it('needs no rule where nothing changes', async () => {
  expect((await infer({ 'a.txt': 'a.txt' })).rules).toEqual([]);
});

it.each<Record<string, string>>([
  { 'apple.txt': 'zebra.txt', 'melon.txt': 'quick.txt' },
  { 'a.txt': 'a.csv', 'b.txt': 'b.doc' },
])('finds no rules for examples that have nothing in common', async (examples) => {
  expect((await infer(examples, ['pear.txt'])).rules).toBeNull();
});

it('gives only valid rules that yield the example, whatever it holds', async () => {
  const stem = fc.string({ unit: fc.constantFrom(...'aB1 0_-.($é{}n[+'), minLength: 1, maxLength: 8 });
  const name = stem.map((text) => `x${text}.txt`).filter((text) => !whyInvalid(text));
  await fc.assert(
    fc.asyncProperty(name, name, async (from, to) => {
      const { folder, rules } = await infer({ [from]: to });
      expect(rules).not.toBeNull();
      expect(await placeIn(folder, [{ op: 'rename', rules: rules ?? [] }])).toEqual({
        [from]: from === to ? 'stays' : to,
      });
    }),
    { numRuns: 20 },
  );
});
