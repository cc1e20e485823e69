import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { type Planned, planned } from '../testing/plans.ts';
import { selfNamed } from '../testing/sources.ts';
import { nameKey } from './checks.ts';

const NAMES = ['a.txt', 'a.xmp', 'a (2).txt', 'b.txt', 'b.xmp', 'c.txt', 'é.txt', 'sub/a.txt', 'sub/b.txt'];
const ODD_NAMES = ['A.TXT', 'B.txt', 'e\u0301.txt', 'a (3).txt', 'new.txt', 'aux.txt', 'SUB'];
const RUNS = { numRuns: 40 };

const onClash = fc.constantFrom('block' as const, 'number' as const);
const newName = fc.constantFrom(...NAMES.map((name) => path.posix.basename(name)), ...ODD_NAMES);
const renameStep = fc.record({
  op: fc.constant('rename' as const),
  rules: fc.constant([]),
  names: fc.dictionary(fc.constantFrom(...NAMES), newName, { minKeys: 3 }),
  keepTogether: fc.boolean(),
  onClash,
});
const folderStep = fc.record({
  op: fc.constantFrom('move' as const, 'copy' as const),
  to: fc.constantFrom('.', 'sub', 'Sub', 'new.txt', '{ext}/deep'),
  onClash,
});

const timesIn = (folder: string) =>
  Object.fromEntries(
    Object.entries(snapshot(folder)).map(([name, content]) => [content, fs.statSync(path.join(folder, name)).mtimeMs]),
  );

/** The folder as the preview describes it. No two of its names may clash on any disk. */
function previewed({ plan }: Planned, before: Record<string, string>) {
  const places = Object.keys(before).map((name) => {
    const item = [...plan.files].find((file) => file.path === name && file.status === 'changed');
    return [item?.newPath ?? name, before[name]];
  });
  for (const { path, madeFrom } of plan.files) if (madeFrom) places.push([path, before[madeFrom]]);
  expect(new Set(places.map(([name]) => nameKey(name))).size).toBe(places.length);
  return Object.fromEntries(places);
}

async function applyAndUndo(names: string[], steps: StepInput[], except: string[] = []) {
  const folder = tempFolder(selfNamed(names));
  names.forEach((name, at) => void fs.utimesSync(path.join(folder, name), 1e9 + at, 1e9 + at));
  const [before, times, entries] = [snapshot(folder), timesIn(folder), fs.readdirSync(folder)];
  const job = await planned(folder, { select: { subfolders: true, except }, steps });
  const after = await job.apply();
  expect(after).toEqual(previewed(job, before));
  expect(timesIn(folder)).toEqual(times);
  expect(await job.undo()).toEqual(before);
  expect(timesIn(folder)).toEqual(times);
  expect(fs.readdirSync(folder).sort()).toEqual(entries.sort());
  return after;
}

it('carries out any permutation of names, in any case, and undoes it', async () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
  const permutation = fc.shuffledSubarray(names, { minLength: names.length });
  await fc.assert(
    fc.asyncProperty(permutation, fc.subarray(names), async (order, inCapitals) => {
      const wanted = order.map((name) => (inCapitals.includes(name) ? name.toUpperCase() : name));
      const byHand = Object.fromEntries(names.map((name, at) => [name, wanted[at]]));
      const after = await applyAndUndo(names, [{ op: 'rename', rules: [], names: byHand }]);
      expect(after).toEqual(Object.fromEntries(names.map((name, at) => [wanted[at], name])));
    }),
    RUNS,
  );
});

it('does exactly what the preview shows when names partly overlap, and undoes it', async () => {
  const steps = fc.tuple(renameStep, fc.array(folderStep, { maxLength: 2 })).map(([first, rest]) => [first, ...rest]);
  const bystanders = fc.subarray(NAMES, { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(fc.subarray(NAMES, { minLength: 4 }), steps, bystanders, async (names, chosen, except) => {
      await applyAndUndo(names, chosen, except);
    }),
    { numRuns: RUNS.numRuns * 2 },
  );
});
