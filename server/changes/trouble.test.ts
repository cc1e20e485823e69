import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { FaultyDisk, systemError } from '../testing/changes/faulty-disk.ts';
import { expectRefusal } from '../testing/changes/refusal.ts';
import { refused, Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot } from '../testing/folders.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import type { Disk } from './disk.ts';
import { applyChanges, checkChanges, needsRecovery, recoverChanges, undoChanges } from './index.ts';
import { realDisk } from './real-disk.ts';

describe('everyday trouble', () => {
  it('checks the space first, and says how much to free', async () => {
    const scene = new Scene({ a: 'A' });
    const set = setOf(scene.replace('a', Buffer.alloc(2_500_000)));
    await expectRefusal(scene, set, refused('disk-full', 'Free 2 MB'), { ...realDisk, freeBytes: () => 1_000_000 });
  });

  it('needs room for an original only where it cannot be linked', async () => {
    const scene = new Scene({ a: Buffer.alloc(200_000) });
    const [set, freeBytes] = [setOf(scene.trash('a')), () => 100_000];
    await expectRefusal(scene, set, refused('disk-full', scene.job), {
      ...new FaultyDisk([scene.data]).disk,
      freeBytes,
    });
    await applyChanges(set, scene.job, NO_PROGRESS, { ...realDisk, freeBytes });
    expect(snapshot(scene.user)).toEqual({});
  });

  it('goes back without needing any space when the disk fills all the same', async () => {
    const scene = new Scene({ 'sales.csv': 'old' });
    const faulty = new FaultyDisk();
    faulty.failWhen((call) =>
      call === 'copy' || (call === 'write' && faulty.calls.includes('copy')) ? 'ENOSPC' : undefined,
    );
    const applying = applyChanges(setOf(scene.replace('sales.csv', 'new')), scene.job, NO_PROGRESS, faulty.disk);
    await expect(applying).rejects.toMatchObject(refused('disk-full', 'sales.csv'));
    expect(snapshot(scene.user)).toEqual({ 'sales.csv': 'old' });
  });

  it('asks for a file to be closed in Excel, and waits out a brief lock', async () => {
    const scene = new Scene({ 'first.csv': '1', 'sales.csv': 'old' });
    const set = setOf(scene.replace('first.csv', 'one'), scene.replace('sales.csv', 'new'));
    const faulty = new FaultyDisk();
    // A backup is a link to the open file, and so is held with it.
    faulty.failWhen((call, location) =>
      /rename|remove/.test(call) && location.endsWith('sales.csv') ? 'EBUSY' : undefined,
    );
    const apply = () => applyChanges(set, scene.job, NO_PROGRESS, faulty.disk);
    await expect(apply()).rejects.toMatchObject({ message: 'Close sales.csv in Excel and try again.' });
    expect(snapshot(scene.user)).toEqual({ 'first.csv': '1', 'sales.csv': 'old' });
    expect(needsRecovery(scene.job)).toBe(false);

    // A virus scanner gets to each file first, the journal's too.
    let isHeld = false;
    faulty.failWhen((call) => {
      if (!/rename|remove|syncFile/.test(call)) return undefined;
      isHeld = !isHeld;
      return isHeld ? 'EBUSY' : undefined;
    });
    await apply();
    expect(snapshot(scene.user)).toEqual({ 'first.csv': 'one', 'sales.csv': 'new' });
  });

  it('does not save under the empty folder that an unplugged drive leaves behind', async () => {
    const scene = new Scene({ a: 'A' });
    fs.mkdirSync(scene.at('usb'));
    const destinations = { drives: [scene.at('usb')], folders: [scene.at('usb')] };
    const set = { ...setOf(scene.move('a', 'usb/archive/a')), destinations };
    await expectRefusal(scene, set, refused('drive-gone', 'usb'));
    await applyChanges(set, scene.job, NO_PROGRESS, new FaultyDisk([scene.at('usb')]).disk);
    expect(snapshot(scene.user)).toEqual({ 'usb/archive/a': 'A' });
  });

  it('will not replace a read-only file, but renames it', async () => {
    const scene = new Scene({ 'a.csv': 'A' });
    fs.chmodSync(scene.at('a.csv'), 0o444);
    await expectRefusal(scene, setOf(scene.replace('a.csv', 'new')), refused('read-only', 'a.csv'));
    await scene.apply(scene.move('a.csv', 'b.csv'));
    expect(snapshot(scene.user)).toEqual({ 'b.csv': 'A' });
  });

  it('refuses to write in a read-only folder, but copies out of it', async () => {
    const scene = new Scene({ 'locked/a': 'A' });
    const disk: Disk = { ...realDisk, canWrite: (location) => location !== scene.at('locked') };
    for (const change of [scene.move('locked/a', 'a'), scene.create('locked/new/b', 'B')]) {
      await expectRefusal(scene, setOf(change), refused('read-only', 'locked'), disk);
    }
    await applyChanges(setOf(scene.copy('locked/a', 'a')), scene.job, NO_PROGRESS, disk);
    expect(snapshot(scene.user)).toEqual({ 'locked/a': 'A', a: 'A' });
  });

  it('copies between two mounts that pass for one drive', async () => {
    const scene = new Scene({ a: 'A', b: 'B', 'mount/kept': 'K' });
    const disk: Disk = { ...new FaultyDisk([scene.at('mount')]).disk, stat: realDisk.stat };
    const before = scene.everything();
    await applyChanges(setOf(scene.move('a', 'c'), scene.move('b', 'mount/b')), scene.job, NO_PROGRESS, disk);
    expect(snapshot(scene.user)).toEqual({ c: 'A', 'mount/b': 'B', 'mount/kept': 'K' });
    await undoChanges(scene.job, NO_PROGRESS, {}, disk);
    expect(scene.everything()).toEqual(before);
  });

  it.each([true, false])('waits for a drive that disappears (leaving an empty folder: %s)', async (leavesFolder) => {
    const scene = new Scene({ 'usb/a': 'A', 'usb/b': 'B' });
    const [usb, away] = [scene.at('usb'), path.join(scene.data, 'away')];
    const plugged = new FaultyDisk([usb]).disk;
    const unplugged = new FaultyDisk().disk;
    const disk: Disk = {
      ...plugged,
      stat: (location) => (fs.existsSync(away) ? unplugged : plugged).stat(location),
      rename(from, to) {
        if (from !== scene.at('usb/b')) return plugged.rename(from, to);
        fs.renameSync(usb, away);
        if (leavesFolder) fs.mkdirSync(usb);
        throw systemError('ENOENT');
      },
    };
    const set = setOf(scene.replace('usb/a', 'new A'), scene.replace('usb/b', 'new B'));
    await expect(applyChanges(set, scene.job, NO_PROGRESS, disk)).rejects.toMatchObject(refused('drive-gone', usb));
    expect(await recoverChanges(scene.job, disk)).toMatchObject({ state: 'unapplied', ...refused('drive-gone') });
    expect(needsRecovery(scene.job)).toBe(true);

    if (leavesFolder) fs.rmdirSync(usb);
    fs.renameSync(away, usb);
    await checkChanges(set, scene.job, plugged);
    await applyChanges(set, scene.job, NO_PROGRESS, plugged);
    expect(snapshot(scene.user)).toEqual({ 'usb/a': 'new A', 'usb/b': 'new B' });
    expect(needsRecovery(scene.job)).toBe(false);
  });

  it('changes case, and follows a chain, on a drive that ignores case', async () => {
    const scene = new Scene({ report: 'R', a: 'A', b: 'B' });
    const spelt = (location: string) => {
      const names = [...realDisk.list(path.dirname(location))];
      const name = names.find((each) => each.toLowerCase() === path.basename(location).toLowerCase());
      return name ? path.join(path.dirname(location), name) : location;
    };
    const disk: Disk = {
      ...realDisk,
      stat: (location) => realDisk.stat(location.startsWith(scene.user + path.sep) ? spelt(location) : location),
    };
    const set = setOf(scene.move('report', 'REPORT'), scene.move('a', 'B'), scene.move('b', 'c'));
    await checkChanges(set, scene.job, disk);
    await applyChanges(set, scene.job, NO_PROGRESS, disk);
    expect(snapshot(scene.user)).toEqual({ REPORT: 'R', B: 'A', c: 'B' });
    await undoChanges(scene.job, NO_PROGRESS, {}, disk);
    expect(snapshot(scene.user)).toEqual({ report: 'R', a: 'A', b: 'B' });
  });
});
