import os from 'node:os';
import type { Source } from '../../shared/api/common.ts';
import type { Problem } from '../../shared/problems.ts';
import { isInside } from '../sources/paths.ts';
import { isBusy } from '../stored/expiry.ts';
import type { JobRecord } from '../stored/history.ts';
import type { Waiting } from '../stored/lock.ts';
import { isAlive } from '../stored/presence.ts';
import { removeFolder } from '../work/folders.ts';
import { problemOf } from './failures.ts';
import { planFolder } from './plan-place.ts';
import type { Workshop } from './workshop.ts';

const CUT_OFF: Problem = {
  code: 'interrupted',
  message: 'Tidybatch stopped before this preview was finished. No file was changed. Run the job again.',
};

/** Busy on paper, though no process is working on it. */
export async function isOrphan({ store, activities }: Workshop, record: JobRecord): Promise<boolean> {
  if (!isBusy(record.state)) return false;
  return record.owner === store.presence.owner ? !activities.of(record.id) : !(await isAlive(record.owner));
}

/**
 * Brings a job's files to wholly old or wholly new, and says how to record that. The caller holds the changes lock.
 * `cause` is why Apply or Undo stopped, where that is known.
 */
export async function settleChanges(
  { store, threads }: Workshop,
  id: string,
  cause?: Problem,
): Promise<Partial<JobRecord>> {
  const job = store.history.folderOf(id);
  try {
    const { state, problem } = await threads.changing.run('recover', { job });
    const outcome = { error: problem ?? cause, ...(await threads.changing.run('review', { job })) };
    return state === 'unapplied' ? { ...outcome, state: 'ready', applied: undefined } : { ...outcome, state };
  } catch (error) {
    return { state: 'failed', error: problemOf(error), unrecovered: true };
  }
}

const needsSettling = async (workshop: Workshop, record: JobRecord): Promise<boolean> =>
  isBusy(record.state) ? record.state !== 'running' && isOrphan(workshop, record) : record.unrecovered === true;

async function settleOrphans(workshop: Workshop): Promise<void> {
  const { history } = workshop.store;
  for (const listed of (await history.list()).records) {
    // Read again: its owner may have finished it and left since the list was made.
    if (!(await needsSettling(workshop, listed)) || !(await needsSettling(workshop, history.read(listed.id)))) continue;
    const outcome = await settleChanges(workshop, listed.id);
    await history.conclude(listed.id, outcome);
  }
}

/** Runs work that changes people's files, alone among all processes, and never on top of a half-done job. */
export function withChangesLock(workshop: Workshop, work: () => Promise<void>, waiting?: Waiting): Promise<void> {
  return workshop.store.changesLock.hold(async (wasAbandoned) => {
    if (wasAbandoned) await settleOrphans(workshop);
    await work();
  }, waiting);
}

async function cutOffIn(workshop: Workshop, folder: string): Promise<JobRecord | undefined> {
  for (const record of workshop.store.history.unsettled()) {
    const changed = record.applied?.folder ?? ('folder' in record.source ? record.source.folder : undefined);
    const overlaps = changed !== undefined && (isInside(changed, folder) || isInside(folder, changed));
    if (overlaps && (await needsSettling(workshop, record))) return record;
  }
  return undefined;
}

/** A job that was cut off hides files under temporary names. Puts those back before a folder is read, or else warns. */
export async function recoverSource(
  workshop: Workshop,
  source: Source,
  signal: AbortSignal,
): Promise<Problem | undefined> {
  if (!('folder' in source) || !(await cutOffIn(workshop, source.folder))) return undefined;
  await workshop.store.changesLock.hold(() => settleOrphans(workshop), { signal });
  if (!(await cutOffIn(workshop, source.folder))) return undefined;
  const message =
    'An earlier job in this folder stopped part-way, so some files may be missing here. History says what it needs.';
  return { code: 'interrupted', message };
}

async function failPreview({ store }: Workshop, { id, state }: JobRecord): Promise<void> {
  const failed = { state: 'failed', error: CUT_OFF, summary: undefined, bytesUsed: 0 } as const;
  const record = await store.history.update(id, (latest) => (latest.state === state ? failed : {}));
  if (record.state === 'failed') await removeFolder(planFolder(store.history.folderOf(id)));
}

/** Puts right what crashed processes left: half-done jobs and temporary files. Live processes' work is not touched. */
export async function recover(workshop: Workshop): Promise<void> {
  const { history, presence } = workshop.store;
  const crashed = await presence.findCrashed();
  const bootTime = Date.now() - os.uptime() * 1000;
  let isHalfDone = false;
  for (const record of (await history.list()).records) {
    // Results are not synced until Apply, so after a power cut they may be hollow.
    const mayBeHollow =
      record.state === 'ready' && crashed.includes(record.owner) && Date.parse(record.createdAt) < bootTime;
    if (mayBeHollow || (record.state === 'running' && (await isOrphan(workshop, record)))) {
      await failPreview(workshop, record).catch(problemOf);
    }
    isHalfDone ||= await needsSettling(workshop, record);
  }
  await Promise.all(crashed.map((owner) => presence.clearAfter(owner)));
  if (isHalfDone) await workshop.store.changesLock.hold(() => settleOrphans(workshop));
}
