import type { ChangedFiles, UndoCheck } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { NO_PROGRESS, type Progress } from '../work/progress.ts';
import { applyJournal } from './apply-journal.ts';
import type { ChangeSet } from './change.ts';
import type { Disk, Store } from './disk.ts';
import type { Journal } from './entry.ts';
import { OUTCOME, readState, type State, startJournal } from './journal.ts';
import { realDisk } from './real-disk.ts';
import { applyRefusals, type Obstacle, UNDO_REFUSALS } from './refusals.ts';
import { type Recovery, settle } from './settle.ts';
import { transact } from './transaction.ts';
import { CrossesDrives, namedProblem } from './trouble.ts';
import { type UndoOptions, undoJournal } from './undo-journal.ts';

export { findOriginals } from './originals.ts';

/** Keeps the check before Undo quick. Undo itself compares everything. */
const MOST_BYTES_COMPARED_AHEAD = 64 * 1024 * 1024;
const MOST_FILES_NAMED = 100;

const isCutOff = (state: State | undefined): boolean => state !== undefined && OUTCOME[state] !== state;

async function withProblems<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw namedProblem(error);
  }
}

function requireApplied(state: State | undefined, wanted: boolean): void {
  if ((OUTCOME[state ?? 'unapplied'] === 'applied') === wanted) return;
  throw new ProblemError('not-ready', wanted ? 'This job has nothing to undo.' : 'This job has already been applied.');
}

/** The job's state, once whatever an earlier try left unfinished has been dealt with. */
async function settledState(store: Store): Promise<State | undefined> {
  const { problem } = await settle(store);
  if (problem) throw ProblemError.from(problem);
  return readState(store);
}

/** Throws what Apply would refuse. Writes nothing. */
export const checkChanges = (set: ChangeSet, folder: string, disk: Disk = realDisk): Promise<void> =>
  withProblems(() => {
    const store = { disk, folder };
    const state = readState(store);
    requireApplied(state, false);
    if (isCutOff(state)) return;
    applyJournal(store, set, { triedBefore: state !== undefined, thorough: true, copyBetweenFolders: false });
  });

/** Makes all the changes or none. `folder` is the job's own, and gets `journal/` and `originals/`. */
export const applyChanges = (
  set: ChangeSet,
  folder: string,
  progress: Progress,
  disk: Disk = realDisk,
): Promise<void> =>
  withProblems(async () => {
    const store = { disk, folder };
    await acrossMounts(async (copyBetweenFolders) => {
      const state = await settledState(store);
      requireApplied(state, false);
      const journal = applyJournal(store, set, {
        triedBefore: state !== undefined,
        thorough: false,
        copyBetweenFolders,
      });
      await startJournal(store, state);
      await transact(store, 'apply', journal, applyRefusals(set.whenTaken), progress);
    });
  });

async function acrossMounts(apply: (copyBetweenFolders: boolean) => Promise<void>): Promise<void> {
  try {
    await apply(false);
  } catch (error) {
    if (!(error instanceof CrossesDrives)) throw error;
    await apply(true);
  }
}

const named = (obstacles: Obstacle[]): ChangedFiles => ({
  total: obstacles.length,
  left: obstacles.filter(({ why }) => why !== 'edited-goes-back').length,
  items: obstacles.slice(0, MOST_FILES_NAMED).map(({ location, why }) => ({ location, why })),
});

function allowedUndo(
  store: Store,
  options: UndoOptions,
  mostBytes: number,
  progress: Progress,
): [Journal, ChangedFiles] {
  const { journal, obstacles } = undoJournal(store, options, mostBytes, progress);
  if (obstacles.length > 0 && (!options.skipChanged || journal.entries.length === 0)) throw obstacles[0].refusal;
  return [journal, named(obstacles)];
}

/** What has changed since Apply, and whether Undo could put anything back. Writes nothing. */
export const previewUndo = (folder: string, options: UndoOptions): Promise<UndoCheck> =>
  withProblems(() => {
    const store = { disk: realDisk, folder };
    if (isCutOff(readState(store))) return { changed: named([]), isPossible: true };
    const { journal, obstacles } = undoJournal(store, options, MOST_BYTES_COMPARED_AHEAD, NO_PROGRESS);
    return { changed: named(obstacles), isPossible: journal.entries.length > 0 || obstacles.length === 0 };
  });

/** Throws what Undo would refuse, or else says what it would meet. Writes nothing. */
export const checkUndo = (folder: string, options: UndoOptions = {}, disk: Disk = realDisk): Promise<ChangedFiles> =>
  withProblems(() => {
    const store = { disk, folder };
    const state = readState(store);
    requireApplied(state, true);
    return isCutOff(state) ? named([]) : allowedUndo(store, options, MOST_BYTES_COMPARED_AHEAD, NO_PROGRESS)[1];
  });

/** Takes back an Apply in one transaction: all of it, or with `skipChanged` all that can be. */
export const undoChanges = (
  folder: string,
  progress: Progress,
  options: UndoOptions = {},
  disk: Disk = realDisk,
): Promise<ChangedFiles> =>
  withProblems(async () => {
    const store = { disk, folder };
    requireApplied(await settledState(store), true);
    progress.describe('Checking that nothing has changed');
    const [journal, changed] = allowedUndo(store, options, Number.POSITIVE_INFINITY, progress);
    await transact(store, 'undo', journal, UNDO_REFUSALS, progress);
    return changed;
  });

/**
 * Deals with an Apply or Undo that was cut off, and says where the job stands. Costs one folder listing if none was.
 * Throws `damaged-data` or `newer-format` for a journal that it cannot read, and then touches nothing.
 */
export const recoverChanges = (folder: string, disk: Disk = realDisk): Promise<Recovery> =>
  withProblems(async () => {
    const store = { disk, folder };
    const found = readState(store);
    const recovery = await settle(store);
    if (recovery.problem || !isCutOff(found) || found?.endsWith('committed')) return recovery;
    const doing = recovery.state === 'applied' ? 'Undo' : 'Apply';
    const message = `${doing} was interrupted, so the files were put back as they were before it. You can try again.`;
    return { ...recovery, problem: { code: 'interrupted', message } };
  });

/** While this holds, the job's folder must not be removed: its journal is the only record of files under temporary names. */
export const needsRecovery = (folder: string): boolean => isCutOff(readState({ disk: realDisk, folder }));
