import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../shared/limits.ts';
import { snapshot } from '../testing/files.ts';
import { tempFolder } from '../testing/folders.ts';
import { FILES, keep, open, PREFIX, plantFault, preview, REPLACE, spills, start, TABLE } from '../testing/jobs.ts';

const ALL_FILES = { offset: 0, limit: 100, show: 'all', order: 'plan' } as const;
const refusal = (code: string) => ({ problem: { code } });

describe('a worker that dies', () => {
  const quietly = () => onTestFinished(vi.spyOn(console, 'error').mockReturnValue().mockRestore);

  test('fails its preview, leaves no spill file, and is replaced', async () => {
    quietly();
    const [jobs, folder] = [await open(), tempFolder(FILES)];
    plantFault(jobs, 'plan', 'die');
    expect(await jobs.settled(await start(jobs, folder, keep(1)))).toMatchObject({
      state: 'failed',
      error: { code: 'interrupted' },
    });
    expect(spills(jobs)).toEqual([]);
    expect((await jobs.settled(await start(jobs, folder, keep(1)))).state).toBe('ready');
  });

  test('in the middle of Apply leaves the folder as it was, and Apply can be tried again', async () => {
    quietly();
    const [jobs, folder] = [await open(), tempFolder(FILES)];
    const id = await preview(jobs, folder, PREFIX);
    plantFault(jobs, 'apply', 'dieMidway');
    await jobs.apply(id, REPLACE);
    expect(await jobs.settled(id)).toMatchObject({
      state: 'ready',
      error: { code: 'interrupted' },
      applied: undefined,
    });
    expect(snapshot(folder)).toEqual(FILES);
    await jobs.apply(id, REPLACE);
    expect(await jobs.settled(id)).toMatchObject({ state: 'applied', error: undefined });
    expect(Object.keys(snapshot(folder))).toEqual(['new a.csv', 'new b.csv', 'new c.csv']);
  });
});

describe('Cancel', () => {
  test('ends a preview that does not listen, and removes its files', async () => {
    const [jobs, folder] = [await open(), tempFolder(FILES)];
    const fault = plantFault(jobs, 'plan', 'hang');
    const id = await start(jobs, folder, keep(1));
    await fault.reached();
    expect(spills(jobs)).toHaveLength(1);
    await jobs.cancel(id);
    expect((await jobs.get(id)).state).toBe('cancelled');
    expect(spills(jobs)).toEqual([]);
    expect(fs.readdirSync(jobs.store.history.folderOf(id))).toEqual(['job.json', 'recipe.json']);
  });

  test.each(['cancel', 'close'] as const)('by %s waits for an Apply to be taken back, however long', async (how) => {
    const [jobs, folder] = [await open(), tempFolder(FILES)];
    const id = await preview(jobs, folder, PREFIX);
    const fault = plantFault(jobs, 'apply', 'hangMidway');
    await jobs.apply(id, REPLACE);
    await fault.reached();
    const stopped = how === 'cancel' ? jobs.cancel(id) : jobs.close();
    await sleep(600);
    expect(jobs.store.history.read(id).state).toBe('applying');
    fault.release();
    await stopped;
    expect(jobs.store.history.read(id).state).toBe('ready');
    expect(jobs.store.history.read(id).error).toBeUndefined();
    expect(snapshot(folder)).toEqual(FILES);
  });
});

test('a new preview removes the one that it supersedes, running or not, but never a job that was applied', async () => {
  const [jobs, folder] = [await open(), tempFolder(FILES)];
  const fault = plantFault(jobs, 'plan', 'hang');
  const running = await start(jobs, folder, keep(1));
  await fault.reached();
  const ready = (await jobs.counted(await start(jobs, folder, keep(2), running))).id;
  const applied = (await jobs.counted(await start(jobs, folder, keep(3), ready))).id;
  await jobs.apply(applied, REPLACE);
  await jobs.settled(applied);
  const last = (await jobs.counted(await start(jobs, folder, keep(4), applied))).id;
  expect((await jobs.history({ offset: 0, limit: 10 })).items.map(({ id }) => id)).toEqual([last, applied]);
});

test('reads and other jobs are answered while a preview and a slow read are stuck', async () => {
  const [jobs, folder] = [await open(), tempFolder(FILES)];
  const planning = plantFault(jobs, 'plan', 'hang');
  const stuck = await start(jobs, folder, keep(1));
  await planning.reached();
  plantFault(jobs, 'suggest', 'hang');
  const giveUp = new AbortController();
  const suggested = jobs.reads.suggest({ source: { folder } }, giveUp.signal);
  await vi.waitUntil(() => spills(jobs).length === 2, { timeout: 30_000 });
  expect((await jobs.reads.files(await preview(jobs, folder, keep(2)), ALL_FILES)).total).toBe(3);
  await expect(jobs.reads.files(stuck, ALL_FILES)).rejects.toMatchObject(refusal('not-ready'));
  giveUp.abort('gone');
  await expect(suggested).rejects.toBe('gone');
});

test('jobs past the limit are refused, and the rest all finish', async () => {
  const [jobs, folder] = [await open(), tempFolder({ 'a.csv': TABLE })];
  const posted = await Promise.allSettled(
    Array.from({ length: LIMITS.waitingJobs + 1 }, () => start(jobs, folder, keep(1))),
  );
  expect(posted.pop()).toMatchObject({ reason: refusal('too-busy') });
  const ended = await Promise.all(posted.map((each) => each.status === 'fulfilled' && jobs.settled(each.value)));
  expect(ended).toMatchObject(Array(LIMITS.waitingJobs).fill({ state: 'ready' }));
});

test('truncate’s row counts arrive later', async () => {
  const [jobs, folder] = [await open(), tempFolder({ 'a.csv': `id,v\n${'1,some text\n'.repeat(2_000_000)}` })];
  const fault = plantFault(jobs, 'count', 'hang');
  const id = await preview(jobs, folder, keep(1));
  await fault.reached();
  expect((await jobs.get(id)).summary).toMatchObject({ rowsIn: null, rowsOut: 1 });
  fault.release();
  expect((await jobs.counted(id)).summary?.rowsIn).toBe(2_000_000);
  expect((await jobs.reads.files(id, ALL_FILES)).items[0].rowsIn).toBe(2_000_000);
});

test('the first rows of a big file can be read, as partial, while the job still runs', async () => {
  const [jobs, folder] = [
    await open(),
    tempFolder({ 'a.csv': `id,v\n${`1,${'text '.repeat(200)}\n`.repeat(70_000)}` }),
  ];
  const fault = plantFault(jobs, 'plan', 'hangOncePartial');
  const id = await start(jobs, folder, { op: 'dedupe' });
  const removed = () => jobs.reads.diff(id, { path: 'a.csv', show: 'removed', offset: 0, limit: 1 });
  await fault.reached();
  expect((await jobs.events(id).next()).value).toMatchObject({ state: 'running', partial: true });
  expect(await removed()).toMatchObject({ partial: true, items: [{ row: 2 }] });
  fault.release();
  await jobs.settled(id);
  expect(await removed()).toMatchObject({ partial: false, total: 69_999 });
});

test('a job whose outcome cannot be recorded on a full disk fails plainly, and can be deleted', async () => {
  const [jobs, folder] = [await open(), tempFolder(FILES)];
  const id = await start(jobs, folder, keep(1));
  const full = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  onTestFinished(vi.spyOn(fs.promises, 'writeFile').mockRejectedValue(full).mockRestore);
  expect(await jobs.settled(id)).toMatchObject({ state: 'failed', error: { code: 'disk-full' } });
  await jobs.remove(id);
  expect((await jobs.history({ offset: 0, limit: 1 })).total).toBe(0);
});

describe('two copies on one data folder', () => {
  async function twoCopies() {
    const first = await open();
    return { first, second: await open(first.store.dataFolder), folder: tempFolder(FILES) };
  }

  test('of two jobs on the same files, one is applied whole and the other not at all', async () => {
    const { first, second, folder } = await twoCopies();
    const ids = [await preview(first, folder, keep(1)), await preview(second, folder, keep(2))];
    const outcomes = await Promise.all(
      [first, second].map((jobs, index) =>
        jobs.apply(ids[index], REPLACE).then(
          async () => (await jobs.settled(ids[index])).error?.code ?? 'applied',
          (error) => error.problem.code,
        ),
      ),
    );
    expect(outcomes.toSorted()).toEqual(['applied', 'source-changed']);
    const kept = outcomes[0] === 'applied' ? 'id,v\n1,a\n' : 'id,v\n1,a\n2,b\n';
    expect(snapshot(folder)).toEqual({ 'a.csv': kept, 'b.csv': kept, 'c.csv': kept });
  });

  test('a job that both apply at once is applied once, and either can undo it', async () => {
    const { first, second, folder } = await twoCopies();
    const id = await preview(first, folder, PREFIX);
    const tries = await Promise.allSettled([first, second, first].map((jobs) => jobs.apply(id, REPLACE)));
    expect(tries.filter(({ status }) => status === 'rejected')).toMatchObject(
      Array(2).fill({ reason: refusal('not-ready') }),
    );
    expect((await second.settled(id)).state).toBe('applied');
    await second.undo(id);
    expect((await first.settled(id)).state).toBe('undone');
    expect(snapshot(folder)).toEqual(FILES);
  });

  test('a copy that starts leaves alone the job that another is applying', async () => {
    const [first, folder] = [await open(), tempFolder(FILES)];
    const id = await preview(first, folder, PREFIX);
    const fault = plantFault(first, 'apply', 'hangMidway');
    await first.apply(id, REPLACE);
    await fault.reached();
    const halfDone = snapshot(folder);
    const second = await open(first.store.dataFolder);
    expect((await second.get(id)).state).toBe('applying');
    await expect(second.cancel(id)).rejects.toMatchObject(refusal('not-ready'));
    await expect(second.remove(id)).rejects.toMatchObject(refusal('not-ready'));
    expect(snapshot(folder)).toEqual(halfDone);
    expect(spills(second)).toHaveLength(1);
    fault.release();
    expect((await second.settled(id)).state).toBe('applied');
  });
});
