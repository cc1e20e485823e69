import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FaultyDisk } from '../testing/changes/faulty-disk.ts';
import { refused, Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { NO_PROGRESS, type Progress } from '../work/progress.ts';
import type { Change } from './change.ts';
import { applyChanges, checkChanges, checkUndo, findOriginals, recoverChanges, undoChanges } from './index.ts';

const MB = 1024 * 1024;
const onWindows = process.platform === 'win32';

describe('apply', () => {
  it('gives exactly what was planned, and undo restores every byte, name, permission and time', async () => {
    const names = ['a', 'b', 'c', 'é', 'in/a', 'in/b', 'usb/a', 'usb/b', 'new/deep/a'];
    const fate = fc.record({
      does: fc.constantFrom('move', 'move', 'move', 'replace', 'trash', 'create', 'stay', 'absent'),
      bytes: fc.string(),
      shouts: fc.boolean(),
    });
    const everyName = { minLength: names.length, maxLength: names.length };
    const root = tempFolder();
    const property = fc.asyncProperty(
      fc.array(fate, everyName),
      fc.shuffledSubarray(names, everyName),
      async (fates, order) => {
        fs.rmSync(root, { recursive: true });
        const files = names.map((name, index) => ({ name, ...fates[index], bytes: `${index}${fates[index].bytes}` }));
        const present = files.filter(({ does }) => does !== 'absent' && does !== 'create');
        const scene = new Scene(Object.fromEntries(present.map(({ name, bytes }) => [name, bytes])), root);
        fs.mkdirSync(scene.at('usb'), { recursive: true });
        const staying = files.filter(({ does }) => does === 'stay');
        const free = order.filter((name) => !staying.some((file) => file.name === name));
        const expected = Object.fromEntries(staying.map(({ name, bytes }) => [name, bytes]));
        const changes = files.flatMap(({ name, does, bytes, shouts }): Change[] => {
          if (does === 'stay' || does === 'absent') return [];
          if (does === 'trash') return [scene.trash(name)];
          const to = free.pop()?.replace(/.$/, (last) => (shouts ? last.toUpperCase() : last)) as string;
          expected[to] = does === 'move' ? bytes : `new ${bytes}`;
          if (does === 'move') return [scene.move(name, to)];
          return [does === 'create' ? scene.create(to, expected[to]) : scene.replace(name, expected[to], to)];
        });
        const { disk } = new FaultyDisk([scene.at('usb')]);
        const before = scene.everything();

        await checkChanges(setOf(...changes), scene.job, disk);
        await applyChanges(setOf(...changes), scene.job, NO_PROGRESS, disk);
        expect(snapshot(scene.user)).toEqual(expected);
        const find = findOriginals(scene.job);
        for (const { name, bytes } of present) expect(fs.readFileSync(find(scene.at(name)), 'utf8')).toBe(bytes);

        await checkUndo(scene.job, {}, disk);
        await undoChanges(scene.job, NO_PROGRESS, {}, disk);
        expect(scene.everything()).toEqual(before);
        expect(findOriginals(scene.job)(scene.at('a'))).toBe(scene.at('a'));
      },
    );
    await fc.assert(property, { numRuns: 100 });
  });

  it('applies and undoes a job that changes nothing, once each', async () => {
    const scene = new Scene({});
    await expect(scene.undo()).rejects.toMatchObject(refused('not-ready'));
    await scene.apply();
    await expect(scene.apply()).rejects.toMatchObject(refused('not-ready', 'already'));
    await scene.undo();
    await expect(scene.undo()).rejects.toMatchObject(refused('not-ready'));
  });

  it('handles names of the greatest length', async () => {
    const name = `${'é'.repeat(onWindows ? 50 : 125)}.csv`;
    const scene = new Scene({ [name]: 'old' });
    await scene.apply(scene.replace(name, 'new'));
    await scene.undo();
    expect(snapshot(scene.user)).toEqual({ [name]: 'old' });
  });

  it.skipIf(onWindows)('keeps permissions, and the time of content that it does not change', async () => {
    const scene = new Scene({ private: 'P', shared: 'S', far: 'F' });
    for (const [name, mode] of Object.entries({ private: 0o600, shared: 0o664, far: 0o440 }))
      fs.chmodSync(scene.at(name), mode);
    fs.utimesSync(scene.at('shared'), new Date(-86_400_000), new Date(-86_400_000));
    const before = scene.everything();
    await scene.apply(scene.replace('private', 'new'), scene.copy('shared', 'copy'), scene.copy('far', 'far copy'));
    expect(scene.everything()).toMatchObject({ copy: before.shared, 'far copy': before.far });
    expect(fs.statSync(scene.at('private')).mode & 0o777).toBe(0o600);
    expect(fs.statSync(scene.at('private')).mtimeMs).toBeGreaterThan(fs.statSync(scene.at('far')).mtimeMs);
    await scene.undo();
    expect(scene.everything()).toEqual(before);
  });

  it('shares no file between the person’s folder and the history', async () => {
    const scene = new Scene({ a: 'A', linked: 'L' });
    fs.linkSync(scene.at('linked'), scene.at('second name'));
    await scene.apply(scene.replace('a', 'new'), scene.copy('second name', 'copy'), scene.trash('linked'));
    const history = snapshot(scene.job);
    for (const name of ['a', 'second name']) fs.appendFileSync(scene.at(name), ' edited');
    expect(snapshot(scene.job)).toEqual(history);
    expect(snapshot(scene.user).copy).toBe('L');
  });

  it('keeps an original by a link, under a name that a person can find', async () => {
    const scene = new Scene({ 'sales.csv': 'old' });
    const { ino } = fs.statSync(scene.at('sales.csv'));
    await scene.apply(scene.replace('sales.csv', 'new'));
    expect(fs.statSync(path.join(scene.job, 'originals', '1-sales.csv')).ino).toBe(ino);
  });

  it('reports progress up to its total, and can be cancelled at any report and applied again', async () => {
    const big = Buffer.alloc(3 * MB + 1, 'big');
    const scene = new Scene({ big: 'old', a: 'A', b: 'B' });
    const set = setOf(scene.replace('big', big), scene.move('a', 'b'), scene.move('b', 'a'));
    const before = scene.everything();
    const cancelled = new Error('cancelled');
    for (let cancelAt = 0; ; cancelAt++) {
      const told = { total: 0, done: 0, reports: 0 };
      const progress: Progress = {
        ...NO_PROGRESS,
        expect(bytes) {
          told.total += bytes;
        },
        advance(bytes) {
          if (told.reports++ >= cancelAt) throw cancelled;
          told.done += bytes;
        },
      };
      const error = await applyChanges(set, scene.job, progress).catch((thrown) => thrown);
      if (!error) {
        expect(told.done).toBe(told.total);
        break;
      }
      expect(error).toBe(cancelled);
      expect(scene.everything()).toEqual(before);
      expect(await recoverChanges(scene.job)).toEqual({ state: 'unapplied' });
      await checkChanges(set, scene.job);
    }
    expect(fs.readFileSync(scene.at('big')).equals(big)).toBe(true);
  });

  it('copies a file that is flushed in several stretches', async () => {
    const big = Buffer.alloc(70 * MB + 7, 'seventeen letters');
    const scene = new Scene({ big });
    await scene.apply(scene.copy('big', 'copy'));
    expect(fs.readFileSync(scene.at('copy')).equals(big)).toBe(true);
  });
});
