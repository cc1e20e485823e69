import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changesFor } from '../plans/index.ts';
import { planned } from '../testing/plans.ts';
import { selfNamed } from '../testing/sources.ts';

const FOLDERS = ['a', 'a/a', 'a/b', 'a/b/c', 'b', 'b/c', 'v1.c'];
const FILES = selfNamed([...FOLDERS.map((folder) => `${folder}/.kept`), 'a/c']);
const select = { kind: 'folders' as const, subfolders: true };

it('puts every folder where the preview says, with all that is in it, and undoes that', async () => {
  const names = fc.dictionary(fc.constantFrom(...FOLDERS), fc.constantFrom('a', 'A', 'b', 'c', 'd'), { minKeys: 2 });
  const moves = fc.subarray(['.', 'new', 'a/b', 'b', 'd/e'], { maxLength: 1 });
  const onClash = fc.constantFrom('block' as const, 'number' as const);
  await fc.assert(
    fc.asyncProperty(
      names,
      moves,
      onClash,
      fc.subarray(FOLDERS, { maxLength: 2 }),
      async (names, moves, onClash, except) => {
        const steps = [
          { op: 'rename' as const, rules: [], names, onClash },
          ...moves.map((to) => ({ op: 'move' as const, to })),
        ];
        const job = await planned(FILES, { select: { ...select, except }, steps });
        const finalOf = (name) => {
          const { status, newPath } = job.plan.files.withPath(name) ?? {};
          if (name === '.' || status === 'changed') return newPath ?? name;
          return path.posix.join(finalOf(path.posix.dirname(name)), path.posix.basename(name));
        };
        expect(await job.apply()).toEqual(Object.fromEntries(Object.keys(FILES).map((name) => [finalOf(name), name])));
        expect(await job.undo()).toEqual(FILES);
        expect(fs.readdirSync(job.folder).sort()).toEqual(['a', 'b', 'v1.c']);
      },
    ),
    { numRuns: 30 },
  );
});

it('leaves the folder that the others move into, and takes an inner one along', async () => {
  const job = await planned(selfNamed(['Old/x/1', 'p/q/2']), { select, steps: [{ op: 'move', to: 'old' }] });
  expect(job.item('Old')?.problem?.code).toBe('is-destination');
  expect(Object.keys(await job.apply()).sort()).toEqual(['Old/p/q/2', 'Old/x/1']);
});

it('undoes a rename after work in the folder, and keeps that work', async () => {
  const steps = [{ op: 'rename' as const, rules: [{ rule: 'add' as const, text: ' 2', at: 'end' as const }] }];
  const job = await planned({ 'v1.pdf/a': 'a' }, { select, steps });
  expect(() => changesFor(job.plan, { mode: 'copy', folder: job.folder })).toThrow('where they are');
  await job.apply();
  fs.writeFileSync(path.join(job.folder, 'v1.pdf 2/new'), 'new');
  expect(await job.undo()).toEqual({ 'v1.pdf/a': 'a', 'v1.pdf/new': 'new' });
});

it('refuses to delete folders', async () => {
  await expect(planned({}, { select, steps: [{ op: 'trash' }] })).rejects.toThrow('only be renamed or moved');
});
