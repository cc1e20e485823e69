import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { FaultyDisk } from '../testing/changes/faulty-disk.ts';
import { refused, Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot, tempFolder, writeFiles } from '../testing/folders.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import type { Change } from './change.ts';
import { applyChanges, recoverChanges } from './index.ts';

/** Applies up to the first rename or removal of a path with this ending, and stops dead there. */
async function crashAt(ending: string, scene: Scene, ...changes: Change[]) {
  const faulty = new FaultyDisk();
  let crashed = false;
  faulty.failWhen((call, location) => {
    crashed ||= (call === 'rename' || call === 'remove') && location.endsWith(ending);
    return crashed ? 'EIO' : undefined;
  });
  await expect(applyChanges(setOf(...changes), scene.job, NO_PROGRESS, faulty.disk)).rejects.toThrow();
  // The faulty disk has drives of its own making, so recovery must see the same ones.
  faulty.failWhen();
  return () => recoverChanges(scene.job, faulty.disk);
}

const BEFORE_COMMIT = 'apply-moving.state';

describe('recovery', () => {
  it('says once that Apply was interrupted', async () => {
    const scene = new Scene({ a: 'A' });
    const recover = await crashAt(BEFORE_COMMIT, scene, scene.replace('a', 'new'));
    expect(await recover()).toMatchObject({ state: 'unapplied', ...refused('interrupted', 'Apply') });
    expect(await recover()).toEqual({ state: 'unapplied' });
  });

  it('keeps a new file that was edited since the crash, with the original beside it', async () => {
    const scene = new Scene({ 'a.csv': 'A', 'a (recovered).csv': 'mine', 'b.csv': 'B' });
    const recover = await crashAt(BEFORE_COMMIT, scene, scene.replace('a.csv', 'new'), scene.replace('b.csv', 'new'));
    fs.appendFileSync(scene.at('a.csv'), ' typed');
    expect(await recover()).toMatchObject(refused('changed-since', 'a (recovered 2).csv'));
    expect(snapshot(scene.user)).toEqual({
      'a.csv': 'new typed',
      'a (recovered).csv': 'mine',
      'a (recovered 2).csv': 'A',
      'b.csv': 'B',
    });
  });

  it('takes back files whose times a sync program changed, but not new content with other bytes', async () => {
    const scene = new Scene({ a: 'A', b: 'B', c: 'C' });
    const changes = [scene.move('a', 'x'), scene.replace('b', 'new'), scene.replace('c', 'new')];
    const recover = await crashAt(BEFORE_COMMIT, scene, ...changes);
    writeFiles(scene.user, { c: 'NEW' });
    for (const name of fs.readdirSync(scene.user)) fs.utimesSync(scene.at(name), 1e9, 1e9);
    await recover();
    expect(snapshot(scene.user)).toEqual({ a: 'A', b: 'B', c: 'NEW', 'c (recovered)': 'C' });
  });

  it('does not rename back onto a file that has taken the old name', async () => {
    const scene = new Scene({ 1: 'one', 2: 'two', x: 'X' });
    const recover = await crashAt(
      BEFORE_COMMIT,
      scene,
      scene.move('1', '2'),
      scene.move('2', '3'),
      scene.move('x', 'y'),
    );
    writeFiles(scene.user, { 1: 'newcomer' });
    expect(await recover()).toMatchObject(refused('changed-since', 'kept its new name'));
    expect(snapshot(scene.user)).toEqual({ 1: 'newcomer', 2: 'one', 3: 'two', x: 'X' });
  });

  it('loses neither file of a half-made swap whose free name was taken', async () => {
    const scene = new Scene({ a: 'A', b: 'B' });
    const recover = await crashAt('.old', scene, scene.move('a', 'b'), scene.move('b', 'a'));
    writeFiles(scene.user, { b: 'newcomer' });
    expect(await recover()).toMatchObject(refused('changed-since'));
    expect(snapshot(scene.user)).toEqual({ a: 'B', 'a (recovered)': 'A', b: 'newcomer' });
  });

  it('keeps the backup of an original whose temporary file was cleaned away', async () => {
    const scene = new Scene({ a: 'A' });
    const recover = await crashAt(BEFORE_COMMIT, scene, scene.trash('a'));
    for (const name of fs.readdirSync(scene.user)) fs.rmSync(scene.at(name));
    expect(await recover()).toMatchObject(refused('changed-since', 'originals'));
    expect(snapshot(path.join(scene.job, 'originals'))).toEqual({ '1-a': 'A' });
  });

  it('keeps what a program wrote to an original after it was set aside', async () => {
    const scene = new Scene({ log: 'line' });
    const recover = await crashAt('.old', scene, scene.trash('log'));
    for (const name of fs.readdirSync(scene.user)) fs.appendFileSync(scene.at(name), ' more');
    expect(await recover()).toMatchObject({ state: 'applied', ...refused('changed-since') });
    expect(snapshot(scene.user)).toEqual({ 'log (recovered)': 'line more' });
  });

  it('leaves the folder wholly old or wholly new when a real process is killed during Apply', async () => {
    const outDir = tempFolder();
    const ssr = fileURLToPath(new URL('../testing/changes/apply-and-hang.ts', import.meta.url));
    const output = { entryFileNames: 'child.mjs' };
    await build({
      configFile: false,
      logLevel: 'silent',
      publicDir: false,
      ssr: { noExternal: true },
      build: { ssr, outDir, rolldownOptions: { output } },
    });

    const states = new Set<string>();
    for (const [call, count] of [
      ['syncFile', 2],
      ['rename', 4],
      ['rename', 7],
      ['rename', 10],
      ['remove', 2],
    ]) {
      const scene = new Scene({ a: 'A', b: 'B', c: 'C', d: 'D' });
      const set = setOf(
        scene.move('a', 'b'),
        scene.move('b', 'a'),
        scene.replace('c', 'new', 'out/c'),
        scene.trash('d'),
      );
      const before = scene.everything();
      const task = JSON.stringify({ set, folder: scene.job, call, count });
      const child = spawn(process.execPath, [path.join(outDir, 'child.mjs'), task], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const exited = once(child, 'exit');
      await Promise.race([once(child.stdout, 'data'), exited]);
      child.kill('SIGKILL');
      await exited;
      expect(Object.keys(snapshot(scene.user)).join()).toContain('.tidybatch-');

      const { state } = await recoverChanges(scene.job);
      states.add(state);
      if (state === 'unapplied') {
        expect(scene.everything()).toEqual(before);
        await scene.apply(...set.changes);
      }
      expect(snapshot(scene.user)).toEqual({ a: 'B', b: 'A', 'out/c': 'new' });
      await scene.undo();
      expect(scene.everything()).toEqual(before);
    }
    expect([...states]).toEqual(['unapplied', 'applied']);
  });
});
