import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, it, vi } from 'vitest';
import { ProblemError } from '../../shared/problems.ts';
import { type Fault, FaultyDisk, isWrite } from '../testing/changes/faulty-disk.ts';
import { KINDS, type Kind } from '../testing/changes/kinds.ts';
import { Scene, setOf } from '../testing/changes/scene.ts';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { applyChanges, recoverChanges, undoChanges } from './index.ts';

const once =
  (at: number): Fault =>
  (_call, _location, number) =>
    number === at ? 'EIO' : undefined;
const from =
  (at: number): Fault =>
  (_call, _location, number) =>
    number >= at ? 'EIO' : undefined;

// Thousands of small folders come and go, and what lasts is decided by the faulty disk, so memory serves best.
if (fs.existsSync('/dev/shm')) vi.stubEnv('TMPDIR', '/dev/shm');

/** Most faults leave the same files behind, and going on from those once is enough. */
const followedThrough = new Set<string>();
let survived = 0;
afterAll(() => console.info(`Fault points survived: ${survived}`));

/** A fresh job that is ready for `action`. */
async function start(kind: Kind, action: 'apply' | 'undo', root: string) {
  fs.rmSync(root, { recursive: true, force: true });
  const scene = new Scene(kind.before, root);
  const faulty = new FaultyDisk(kind.mounts?.(scene));
  const set = setOf(...kind.changes(scene));
  const drives = [scene.user, scene.data];
  const original = scene.everything();
  const apply = () => applyChanges(set, scene.job, NO_PROGRESS, faulty.disk);
  const undo = () => undoChanges(scene.job, NO_PROGRESS, {}, faulty.disk);
  const recover = () => recoverChanges(scene.job, faulty.disk);
  if (action === 'undo') await apply();
  const [stateBefore, stateAfter] = action === 'apply' ? ['unapplied', 'applied'] : ['applied', 'undone'];

  /** Whether `work` says that it succeeded. It may fail only with a plain problem. */
  async function under(fault: Fault | undefined, work: () => Promise<unknown> = action === 'apply' ? apply : undo) {
    faulty.failWhen(fault);
    const succeeded = await work().then(
      () => true,
      (error) => (error instanceof ProblemError ? false : Promise.reject(error)),
    );
    const { calls } = faulty;
    faulty.failWhen();
    return { succeeded, calls };
  }

  function assertWhole(state: string) {
    if (state === 'applied') assert.deepEqual(snapshot(scene.user), kind.after);
    else assert.deepEqual(scene.everything(), original);
  }

  /** After a restart the folder is wholly old or wholly new, and the job can still be applied and undone. */
  async function assertRecovers(succeeded: boolean) {
    const { state, problem } = await recover();
    assert.ok(problem === undefined || problem.code === 'interrupted', problem?.message);
    assert.ok(state === stateAfter || (!succeeded && state === stateBefore), state);
    faulty.cutPower(drives);
    assert.equal((await recover()).state, state);
    assertWhole(state);
    const left = JSON.stringify([kind.name, action, fs.readdirSync(scene.job, { recursive: true }).sort()]);
    if (!followedThrough.has(left)) await followThrough(state);
    followedThrough.add(left);
    survived++;
  }

  async function followThrough(state: string) {
    if (state === 'unapplied') {
      await apply();
      assertWhole('applied');
    }
    if (state !== 'undone') await undo();
    assertWhole('undone');
    assert.deepEqual(fs.readdirSync(path.join(scene.job, 'originals')), []);
  }

  /** The choices of drives whose loss of all that is not synced would differ now, the worst first. */
  const losses = () =>
    [drives, [scene.user], [scene.data], []].filter((lost) => lost.every((drive) => faulty.hasUnsynced(drive)));
  return { under, faulty, losses, recover, assertRecovers, assertWhole, stateBefore, stateAfter };
}

type Job = Awaited<ReturnType<typeof start>>;

/** `crash` brings a fresh job to one point, and says whether the job had reported success by then. */
async function assertSurvivesCrash(crash: () => Promise<[Job, boolean]>, everyLoss: boolean) {
  for (let choice = 0, choices = 1; choice < choices; choice++) {
    const [job, succeeded] = await crash();
    const losses = job.losses();
    if (everyLoss) choices = losses.length;
    job.faulty.cutPower(losses[choice]);
    await job.assertRecovers(succeeded);
  }
}

describe.each(KINDS)('$name', { timeout: 300_000 }, (kind) => {
  describe.each(['apply', 'undo'] as const)('%s', (action) => {
    /** Runs `check` on a fresh job for each disk call that the action makes. */
    async function forEachCall(
      check: (fresh: () => ReturnType<typeof start>, at: number, writes: boolean) => Promise<void>,
    ) {
      const root = tempFolder();
      const fresh = () => start(kind, action, root);
      const { calls } = await (await fresh()).under(undefined);
      for (const [at, call] of calls.entries()) {
        await check(fresh, at, isWrite(call)).catch((cause) => {
          throw new Error(`Call ${at} (${call}): ${cause.message}`, { cause });
        });
      }
    }

    it('is whole at once, and as it reports, when any one call fails', () =>
      forEachCall(async (fresh, at) => {
        const job = await fresh();
        const { succeeded } = await job.under(once(at));
        job.assertWhole(succeeded ? job.stateAfter : job.stateBefore);
        await job.assertRecovers(succeeded);
      }));

    it('is whole after a crash at any call, whichever drives lose what was not synced', () =>
      // A crash at a read leaves the same disk as one at the next write.
      forEachCall((fresh, at, writes) =>
        assertSurvivesCrash(async () => {
          const job = await fresh();
          return [job, (await job.under(from(at))).succeeded];
        }, writes),
      ));

    it('is whole when recovery fails or crashes at any call', async () => {
      const root = tempFolder();
      const { calls } = await (await start(kind, action, root)).under(undefined);
      // The last two renames commit and close the journal. Around the commit, recovery has most to do.
      const commit = calls.lastIndexOf('rename', calls.lastIndexOf('rename') - 1);
      for (const crashAt of [commit, commit + 1]) {
        const crashed = async () => {
          const job = await start(kind, action, root);
          await job.under(from(crashAt));
          return job;
        };
        const trial = await crashed();
        const recovery = await trial.under(undefined, trial.recover);
        assert.ok(recovery.calls.some(isWrite));
        for (const [at, call] of recovery.calls.entries()) {
          const job = await crashed();
          await job.under(once(at), job.recover);
          await job.assertRecovers(false);
          if (!isWrite(call)) continue;
          await assertSurvivesCrash(async () => {
            const again = await crashed();
            await again.under(from(at), again.recover);
            return [again, false];
          }, true);
        }
      }
    });
  });
});
