import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../testing/changes/refusal.ts';
import { refused, Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot, tempFolder, writeFiles } from '../testing/folders.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { applyChanges, checkChanges } from './index.ts';

const onWindows = process.platform === 'win32';

describe('a folder that changed after the preview', () => {
  const kinds = {
    replace: (scene: Scene) => setOf(scene.replace('in/a.csv', 'new')),
    move: (scene: Scene) => setOf(scene.move('first', 'moved'), scene.move('in/a.csv', 'in/b.csv')),
    trash: (scene: Scene) => setOf(scene.trash('in/a.csv')),
    list: (scene: Scene) => ({ ...setOf(scene.trash('first')), inputs: [scene.known('in/a.csv')] }),
  };

  describe.each(Object.entries(kinds))('%s', (_kind, plan) => {
    it.each([
      ['edited', (file: string) => fs.appendFileSync(file, 'more')],
      ['removed', (file: string) => fs.rmSync(file)],
      ['removed with its folder', (file: string) => fs.rmSync(path.dirname(file), { recursive: true })],
    ])('refuses a file that was %s', async (_what, change) => {
      const scene = new Scene({ first: '1', 'in/a.csv': 'A' });
      const set = plan(scene);
      change(scene.at('in/a.csv'));
      await expectRefusal(scene, set, refused('source-changed', 'a.csv'));
    });

    it.skipIf(onWindows)('refuses a link that stands where the file was', async () => {
      const scene = new Scene({ first: '1', 'in/a.csv': 'A' });
      const set = plan(scene);
      fs.renameSync(scene.at('in/a.csv'), scene.at('elsewhere'));
      fs.symlinkSync(scene.at('elsewhere'), scene.at('in/a.csv'));
      await expectRefusal(scene, set, refused('source-changed', 'a.csv'));
    });
  });

  it('refuses an edit that kept the size and put the time back', async () => {
    const scene = new Scene({ a: 'A' });
    const set = setOf(scene.replace('a', 'new'));
    const { mtime, ctimeMs } = fs.statSync(scene.at('a'));
    while (fs.statSync(scene.at('a')).ctimeMs === ctimeMs) fs.writeFileSync(scene.at('a'), 'B');
    fs.utimesSync(scene.at('a'), mtime, mtime);
    await expectRefusal(scene, set, refused('source-changed'));
  });

  it('does not write through a link that stands where a folder was to be', async () => {
    const [scene, outside] = [new Scene({ a: 'A' }), tempFolder()];
    const set = setOf(scene.move('a', 'out/deep/a'));
    fs.symlinkSync(outside, scene.at('out'), 'junction');
    await expectRefusal(scene, set, refused('source-changed', 'out'));
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  it.each(['source-changed', 'name-clash'] as const)('answers %s for a name that was taken', async (whenTaken) => {
    const scene = new Scene({ a: 'A', b: 'B', newcomer: 'N' });
    for (const last of [scene.move('b', 'newcomer'), scene.create('newcomer', 'x'), scene.create('newcomer/x', 'x')]) {
      await expectRefusal(scene, { ...setOf(scene.move('a', 'c'), last), whenTaken }, refused(whenTaken, 'newcomer'));
    }
  });

  it('finds one taken name among very many', async () => {
    const names = Array.from({ length: 1001 }, (_, number) => `${number}`);
    const scene = new Scene(Object.fromEntries([...names, 'new-700'].map((name) => [name, name])));
    const set = setOf(...names.map((name) => scene.move(name, `new-${name}`)));
    await expect(checkChanges(set, scene.job)).rejects.toMatchObject(refused('source-changed', 'new-700'));
  });

  it('never lets two of its own files take one name', async () => {
    const scene = new Scene({ a: 'A', b: 'B' });
    await expect(scene.apply(scene.move('a', 'c'), scene.move('b', 'c'))).rejects.toMatchObject(
      refused('source-changed'),
    );
    expect(snapshot(scene.user)).toEqual({ a: 'A', b: 'B' });
  });

  it.each([{ b: 'typed meanwhile' }, { c: 'arrived meanwhile' }])(
    'keeps %o, written while Apply runs',
    async (files) => {
      const scene = new Scene({ a: 'A', b: 'B' });
      const set = setOf(scene.replace('a', 'new A'), scene.replace('b', 'new B', 'c'));
      const progress = {
        ...NO_PROGRESS,
        describe: (doing: string) => /in place/.test(doing) && writeFiles(scene.user, files),
      };
      await expect(applyChanges(set, scene.job, progress)).rejects.toMatchObject(refused('source-changed'));
      expect(snapshot(scene.user)).toEqual({ a: 'A', b: 'B', ...files });
    },
  );
});
