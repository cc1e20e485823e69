import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { FaultyDisk } from '../testing/changes/faulty-disk.ts';
import { refused, Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot, writeFiles } from '../testing/folders.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { applyChanges, checkUndo, undoChanges } from './index.ts';

async function applied() {
  const scene = new Scene({ 'a.csv': 'old', 'b.csv': 'B', 'c.csv': 'C', 'in/d.csv': 'D' });
  const before = scene.everything();
  await scene.apply(
    scene.replace('a.csv', 'new'),
    scene.move('b.csv', 'out/moved.csv'),
    scene.copy('c.csv', 'out/copy.csv'),
    scene.trash('in/d.csv'),
  );
  return { scene, before };
}

async function expectRefusal(scene: Scene, refusal: object) {
  const before = scene.everything();
  await expect(checkUndo(scene.job)).rejects.toMatchObject(refusal);
  await expect(scene.undo()).rejects.toMatchObject(refusal);
  expect(scene.everything()).toEqual(before);
}

function overwriteUnseen(location: string, text: string) {
  const seconds = (fs.statSync(location).mtimeMs + 0.0005) / 1000;
  fs.writeFileSync(location, text);
  fs.utimesSync(location, seconds, seconds);
}

describe('undo', () => {
  it('reads back a journal that was written in several pieces', async () => {
    const names = Array.from({ length: 513 }, (_, number) => `${number}`);
    const scene = new Scene(Object.fromEntries(names.map((name) => [name, name])));
    const before = scene.everything();
    await scene.apply(...names.map((name) => scene.move(name, `new ${name}`)));
    expect(scene.everything()).not.toEqual(before);
    await scene.undo();
    expect(scene.everything()).toEqual(before);
  });

  it.each(['a.csv', 'out/moved.csv', 'out/copy.csv', 'b.csv', 'in/d.csv'])(
    'refuses, naming it, when %s was written since',
    async (name) => {
      const { scene } = await applied();
      fs.appendFileSync(scene.at(name), 'later work');
      await expectRefusal(scene, refused('changed-since', path.basename(name)));
    },
  );

  it('refuses an edit that kept the size and put the time back', async () => {
    const { scene } = await applied();
    overwriteUnseen(scene.at('a.csv'), 'NEW');
    await expectRefusal(scene, refused('changed-since', 'a.csv'));
  });

  it('is not stopped by times that a sync program changed, but by an edit of the same size', async () => {
    const { scene } = await applied();
    for (const name of ['a.csv', 'out/moved.csv', 'out/copy.csv']) fs.utimesSync(scene.at(name), 1e9, 1e9);
    await checkUndo(scene.job);
    fs.writeFileSync(scene.at('a.csv'), 'NEW');
    await expectRefusal(scene, refused('changed-since', 'a.csv'));
    fs.writeFileSync(scene.at('a.csv'), 'new');
    await scene.undo();
    expect(snapshot(scene.user)).toEqual({ 'a.csv': 'old', 'b.csv': 'B', 'c.csv': 'C', 'in/d.csv': 'D' });
  });

  it('undoes the rest when asked, and overwrites or deletes no later work', async () => {
    const scene = new Scene({ 1: 'one', 2: 'two', edited: 'E', gone: 'G', plain: 'P', 'a.csv': 'old', bin: 'B' });
    const moves = { 1: '2', 2: '3', edited: 'edited!', gone: 'gone!', plain: 'plain!' };
    await scene.apply(
      ...Object.entries(moves).map(([from, to]) => scene.move(from, to)),
      scene.replace('a.csv', 'new'),
      scene.trash('bin'),
    );
    writeFiles(scene.user, { 1: 'newcomer', 'edited!': 'E and more', 'a.csv': 'new and more' });
    fs.rmSync(scene.at('gone!'));
    const { total, left, items } = await undoChanges(scene.job, NO_PROGRESS, { skipChanged: true });
    expect(Object.fromEntries(items.map(({ location, why }) => [path.basename(location), why]))).toEqual({
      1: 'name-taken',
      2: 'name-taken',
      'edited!': 'edited-goes-back',
      'gone!': 'missing',
      'a.csv': 'edited',
    });
    expect([total, left]).toEqual([5, 4]);
    const stayed = { 1: 'newcomer', 2: 'one', 3: 'two', 'a.csv': 'new and more' };
    expect(snapshot(scene.user)).toEqual({ ...stayed, edited: 'E and more', plain: 'P', bin: 'B' });
    expect(Object.values(snapshot(path.join(scene.job, 'originals')))).toEqual(['old']);
  });

  it('does not claim to have removed copies whose folder was renamed', async () => {
    const scene = new Scene({ a: 'A' });
    await scene.apply(scene.copy('a', 'out/a'));
    fs.renameSync(scene.at('out'), scene.at('out 2026'));
    await expectRefusal(scene, refused('changed-since', 'no longer in'));
    await expect(undoChanges(scene.job, NO_PROGRESS, { skipChanged: true })).rejects.toThrow('no longer in');
  });

  it.each(['', '\0\0\0'])('still works when a power cut has left the plan’s result as %j', async (hollow) => {
    const { scene, before } = await applied();
    overwriteUnseen(path.join(scene.job, 'result-0'), hollow);
    // Recovery closes the journal after the restart, so later than any change to the file.
    const state = path.join(scene.job, 'journal', 'applied.state');
    while (fs.statSync(state).ctimeMs <= fs.statSync(scene.at('a.csv')).ctimeMs) fs.utimesSync(state, 0, 0);
    await scene.undo();
    expect(scene.everything()).toEqual(before);
  });

  it('does not delete a copy that has become the only one', async () => {
    const { scene } = await applied();
    fs.rmSync(scene.at('c.csv'));
    await expectRefusal(scene, refused('changed-since', 'only copy'));
    fs.renameSync(scene.at('out/copy.csv'), scene.at('saved.csv'));
    await scene.undo();
    expect(snapshot(scene.user)).toEqual({ 'a.csv': 'old', 'b.csv': 'B', 'saved.csv': 'C', 'in/d.csv': 'D' });
  });

  it('removes the copy of a file that the same job moved', async () => {
    const scene = new Scene({ a: 'A' });
    await scene.apply(scene.copy('a', 'copy'), scene.move('a', 'b'));
    await scene.undo();
    expect(snapshot(scene.user)).toEqual({ a: 'A' });
  });

  it('leaves a folder that it made once something else is in it, and makes again one that was removed', async () => {
    const { scene } = await applied();
    writeFiles(scene.user, { 'out/mine.txt': 'M' });
    fs.rmdirSync(scene.at('in'));
    await scene.undo();
    expect(snapshot(scene.user)).toEqual({
      'a.csv': 'old',
      'b.csv': 'B',
      'c.csv': 'C',
      'in/d.csv': 'D',
      'out/mine.txt': 'M',
    });
  });

  it('takes two jobs back only in the right order, also where originals are copies', async () => {
    const { scene, before } = await applied();
    const later = path.join(scene.data, 'later');
    fs.mkdirSync(later);
    const { disk } = new FaultyDisk([scene.data]);
    await applyChanges(
      setOf(scene.replace('a.csv', 'newer'), scene.move('out/moved.csv', 'again.csv')),
      later,
      NO_PROGRESS,
      disk,
    );
    await expectRefusal(scene, refused('changed-since', 'later job'));
    await undoChanges(later, NO_PROGRESS, {}, disk);
    await scene.undo();
    expect(scene.everything()).toEqual(before);
  });

  it('does not restore onto the folder that an unplugged drive leaves behind', async () => {
    const scene = new Scene({ 'usb/a': 'A' });
    await applyChanges(setOf(scene.trash('usb/a')), scene.job, NO_PROGRESS, new FaultyDisk([scene.at('usb')]).disk);
    await expectRefusal(scene, refused('drive-gone', 'usb'));
  });

  it.each([
    ['originals/1-a.csv', '', refused('damaged-data', 'a.csv')],
    ['journal/apply.json', '{"format":1,"ent', refused('damaged-data', 'originals')],
    ['journal/apply.json', '{"format":1,"entries":[{"to":7}]}', refused('damaged-data')],
    ['journal/apply.json', '{"format":3}', refused('newer-format')],
    ['journal/undone.state', '', refused('damaged-data')],
  ])('touches nothing when %s holds “%s”', async (name, text, refusal) => {
    const { scene } = await applied();
    writeFiles(scene.job, { [name]: text });
    await expectRefusal(scene, refusal);
  });
});
