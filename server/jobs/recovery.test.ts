import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { snapshot } from '../testing/files.ts';
import { tempFolder } from '../testing/folders.ts';
import { FAILING_WORKER, FILES, keep, open, PREFIX, plantFault, preview, REPLACE, spills } from '../testing/jobs.ts';
import { ANYWHERE, type Jobs, parseRecipe } from './index.ts';

const BUILT = new URL('../../dist/server/jobs.js', import.meta.url);

/** Makes one call in a process of its own, and kills that process where the planted fault holds it. */
async function crashIn(jobs: Jobs, task: 'plan' | 'apply' | 'undo', ...given: unknown[]): Promise<void> {
  const fault = plantFault(jobs, task, task === 'plan' ? 'hang' : 'hangMidway');
  const options = { dataFolder: jobs.store.dataFolder, roots: [ANYWHERE], memoryMb: 64 };
  const script = `
    const { openJobs } = await import(${JSON.stringify(BUILT)});
    const jobs = await openJobs({ ...${JSON.stringify(options)}, workerFile: new URL(${JSON.stringify(FAILING_WORKER)}) });
    await jobs.${task === 'plan' ? 'start' : task}(...${JSON.stringify(given)});`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { stdio: 'inherit' });
  onTestFinished(() => void child.kill('SIGKILL'));
  await fault.reached();
  child.kill('SIGKILL');
  await once(child, 'exit');
  fault.release();
}

test('a crash in Apply is put right before the next start resolves, and History says so', async () => {
  const [jobs, folder] = [await open(), tempFolder(FILES)];
  const id = await preview(jobs, folder, keep(1));
  await crashIn(jobs, 'apply', id, REPLACE);
  expect(snapshot(folder)).not.toEqual(FILES);
  const restarted = await open(jobs.store.dataFolder);
  expect(snapshot(folder)).toEqual(FILES);
  expect(spills(restarted)).toEqual([]);
  expect((await restarted.history({ offset: 0, limit: 1 })).items).toMatchObject([
    { id, state: 'ready', error: { code: 'interrupted' } },
  ]);
});

test('a running app puts right another process’s crash in Undo when asked about the job, and Undo still works', async () => {
  const [jobs, folder] = [await open(), tempFolder(FILES)];
  const id = await preview(jobs, folder, PREFIX);
  await jobs.apply(id, REPLACE);
  await jobs.settled(id);
  const applied = snapshot(folder);
  await crashIn(jobs, 'undo', id);
  expect(await jobs.get(id)).toMatchObject({ state: 'applied', error: { code: 'interrupted' } });
  expect(snapshot(folder)).toEqual(applied);
  await jobs.undo(id);
  expect((await jobs.settled(id)).state).toBe('undone');
  expect(snapshot(folder)).toEqual(FILES);
});

test('no job is applied on top of one that a crash left half done', async () => {
  const [jobs, crashed, other] = [await open(), tempFolder(FILES), tempFolder(FILES)];
  await crashIn(jobs, 'apply', await preview(jobs, crashed, PREFIX), REPLACE);
  const id = await preview(jobs, other, PREFIX);
  await jobs.apply(id, REPLACE);
  await jobs.settled(id);
  expect(snapshot(crashed)).toEqual(FILES);
});

test('a job whose drive is gone keeps its journal, cannot be deleted, and is put right once the drive is back', async () => {
  const [jobs, drive] = [await open(), tempFolder()];
  const folder = path.join(drive, 'files');
  fs.cpSync(tempFolder(FILES), folder, { recursive: true });
  const id = await preview(jobs, folder, PREFIX);
  await crashIn(jobs, 'apply', id, REPLACE);
  fs.renameSync(folder, `${folder}-unplugged`);
  expect((await jobs.get(id)).error?.code).toBe('drive-gone');
  await expect(jobs.remove(id)).rejects.toMatchObject({ problem: { code: 'not-ready' } });
  fs.renameSync(`${folder}-unplugged`, folder);
  await open(jobs.store.dataFolder);
  expect(snapshot(folder)).toEqual(FILES);
  await jobs.remove(id);
});

test('files that a cut-off delete has hidden are back before the next preview reads their folder', async () => {
  const [jobs, folder] = [await open(), path.join(tempFolder(), 'files')];
  fs.cpSync(tempFolder(FILES), folder, { recursive: true });
  const id = await preview(jobs, folder, { op: 'trash' });
  await crashIn(jobs, 'apply', id, REPLACE);
  fs.renameSync(folder, `${folder}-unplugged`);
  expect((await jobs.get(id)).error?.code).toBe('drive-gone');
  fs.renameSync(`${folder}-unplugged`, folder);
  const { summary } = await jobs.get(await preview(jobs, folder, { op: 'merge', output: 'all.csv' }));
  expect(summary).toMatchObject({ selected: { files: 3 }, notes: [] });
  expect(snapshot(folder)).toEqual(FILES);
});

test('a preview that a crash cut off has failed, and its spill files are gone', async () => {
  const jobs = await open();
  await crashIn(jobs, 'plan', {
    source: { folder: tempFolder(FILES) },
    recipe: parseRecipe({ version: 1, steps: [keep(1)] }),
  });
  const restarted = await open(jobs.store.dataFolder);
  expect((await restarted.history({ offset: 0, limit: 1 })).items).toMatchObject([
    { state: 'failed', error: { code: 'interrupted' } },
  ]);
  expect(spills(restarted)).toEqual([]);
});

test('a preview from before a power cut cannot be applied, since its results were never synced', async () => {
  const jobs = await open();
  const [crashed, leftCleanly] = ['0123456789abcdef', 'fedcba9876543210'];
  const ids = [];
  for (const owner of [crashed, leftCleanly]) {
    ids.push(await preview(jobs, tempFolder(FILES), keep(1)));
    await jobs.store.history.update(ids.at(-1) as string, () => ({
      owner,
      createdAt: '2001-01-01T00:00:00.000Z',
      downloaded: true,
    }));
  }
  fs.writeFileSync(path.join(jobs.store.dataFolder, 'settings.json'), 'unreadable, so that nothing expires');
  fs.writeFileSync(path.join(jobs.store.dataFolder, 'temporary', `${crashed}.started-1`), '');
  const { store } = await open(jobs.store.dataFolder);
  expect(ids.map((id) => store.history.read(id).state)).toEqual(['failed', 'ready']);
});
