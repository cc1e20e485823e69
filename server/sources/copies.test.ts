import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import { selectIn } from '../testing/sources.ts';

const steps = [{ op: 'trash' as const }];

it('chooses each file that equals an earlier one, wherever the others differ', async () => {
  const content = fc
    .tuple(fc.constantFrom(0, 1, 4096, 4097, 300_000), fc.constantFrom(0, 0.5, 1), fc.constantFrom('a', 'b'))
    .map(([size, place, mark]) => {
      const bytes = Buffer.alloc(size, 'a');
      if (size > 0) bytes.write(mark, Math.floor((size - 1) * place));
      return bytes.toString();
    });
  await fc.assert(
    fc.asyncProperty(fc.array(content, { minLength: 12, maxLength: 20 }), async (contents) => {
      const { files } = await selectIn(tempFolder({ ...contents }), { copies: true });
      const expected = contents.flatMap((text, at) =>
        text && contents.indexOf(text) < at ? [[`${at}`, `${contents.indexOf(text)}`]] : [],
      );
      expect(Object.fromEntries(files.map((file) => [file.path, file.original?.path]))).toEqual(
        Object.fromEntries(expected),
      );
    }),
    { numRuns: 15 },
  );
});

it('is not misled by equal checksums', async () => {
  const [one, other] = ['plumless', 'buckeroo'].map((word) => '-'.repeat(5000) + word);
  const folder = tempFolder({ a: '-'.repeat(5008), b: one, c: other, d: other });
  expect((await selectIn(folder, { copies: true })).files.map((file) => file.path)).toEqual(['d']);
});

it('keeps the one that was asked for, and lists the groups that waste most first', async () => {
  const files = { 'Copy of a': 'x', a: 'x', b: 'long', 'b 2': 'long', 'b 3': 'long' };
  const job = await planned(files, { select: { copies: true, order: 'shortest', keep: ['b 2'] }, steps });
  expect([...job.plan.files].map(({ path, copyOf }) => [path, copyOf])).toEqual([
    ['b', { path: 'b 2', copies: 2 }],
    ['b 3', { path: 'b 2', copies: 2 }],
    ['Copy of a', { path: 'a', copies: 1 }],
  ]);
  expect(await job.apply()).toEqual({ a: 'x', 'b 2': 'long' });
  expect(await job.undo()).toEqual(files);
});

it.each([
  ['gone', (location) => fs.rmSync(location)],
  ['edited', (location) => fs.appendFileSync(location, '!')],
])('deletes no copy once the file that was to stay is %s', async (_, spoil) => {
  const job = await planned({ a: 'same', b: 'same' }, { select: { copies: true }, steps });
  spoil(path.join(job.folder, 'a'));
  await expect(job.apply()).rejects.toMatchObject({ problem: { code: 'source-changed' } });
  expect(snapshot(job.folder).b).toBe('same');
});

it('never moves the last one out, when the copies are moved a second time', async () => {
  const job = await planned(
    { 'Copies/a': 'x', 'Long ago/a': 'x' },
    {
      select: { copies: true, subfolders: true },
      steps: [{ op: 'move', to: 'copies', onClash: 'number' }],
    },
  );
  expect(job.plan.summary.files).toMatchObject({ changed: 0, unchanged: 1 });
});
