import type { ApplyRequest, ChangedFiles, JobState, UndoCheck, UndoRequest } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { allowedPath, sourceFolder } from '../sources/paths.ts';
import type { JobRecord } from '../stored/history.ts';
import type { Controls } from './activities.ts';
import { noteChore } from './chores.ts';
import { countLater } from './counting.ts';
import { problemOf } from './failures.ts';
import { settleChanges, withChangesLock } from './recovery.ts';
import { notReady } from './refusals.ts';
import { noteResults } from './result-notes.ts';
import type { Workshop } from './workshop.ts';

/** What to record of a job. */
type Findings = Promise<Partial<JobRecord>>;

/** Apply or Undo. */
interface Turn {
  states: [from: JobState, during: JobState, to: JobState];
  verb: string;
  /** Throws the reason to refuse. */
  check(): Findings;
  /** Runs without the changes lock, since it may take hours. */
  prepare?(controls: Controls): Promise<unknown>;
  change(controls: Controls): Findings;
  applied?: JobRecord['applied'];
}

function checkState(record: JobRecord, { states: [from], verb }: Pick<Turn, 'states' | 'verb'>): void {
  if (record.state !== from) throw notReady(record.state, verb);
}

async function carryOut(workshop: Workshop, id: string, turn: Turn, controls: Controls): Promise<void> {
  const { store, threads } = workshop;
  const [from, , to] = turn.states;
  const { signal, meter } = controls;
  const cause = (error: unknown): JobRecord['error'] => (signal.aborted ? undefined : problemOf(error));
  let outcome: Partial<JobRecord> = { state: to };
  try {
    await workshop.counts.of(id)?.stop();
    await turn.prepare?.(controls);
    const onWait = (): void => meter.describe('Waiting for another job to finish');
    const change = async (): Promise<void> => {
      meter.describe('');
      try {
        outcome = { ...outcome, ...(await turn.change(controls)) };
      } catch (error) {
        // Its thread may have died half way, so only the journal knows where things stand.
        outcome = await settleChanges(workshop, id, cause(error));
      }
    };
    await withChangesLock(workshop, change, { signal, onWait });
  } catch (error) {
    outcome = { state: from, error: cause(error), ...(turn.applied && { applied: undefined }) };
  }
  const job = store.history.folderOf(id);
  const review = await threads.changing.run('review', { job }).catch(() => ({ unrecovered: true }));
  const ended = { ...store.history.read(id), ...outcome };
  await noteResults(workshop, ended);
  if (ended.state === to) await noteChore(workshop, ended);
  const record = await store.history.conclude(id, { ...review, ...outcome });
  countLater(workshop, record);
}

async function begin(workshop: Workshop, id: string, turn: Turn): Promise<void> {
  const { store, activities } = workshop;
  const during = turn.states[1];
  const found = await turn.check().catch((error: unknown) => {
    // A second click finds the files changed by the first.
    checkState(store.history.read(id), turn);
    throw error;
  });
  const recorded: Promise<JobRecord> = store.history.update(id, (record) => {
    checkState(record, turn);
    // Before the record says so, or a reader could take the job for one that a crash left behind.
    activities.begin(id, during, (controls) => recorded.then(() => carryOut(workshop, id, turn, controls)));
    return {
      ...found,
      state: during,
      owner: store.presence.owner,
      error: undefined,
      applied: turn.applied ?? record.applied,
    };
  });
  await recorded;
}

function targetOf({ reach }: Workshop, { source }: JobRecord, request: ApplyRequest): string {
  if (request.mode === 'copy') return allowedPath(reach, request.folder);
  if ('folder' in source) return sourceFolder(reach, source);
  throw new ProblemError(
    'cannot-replace',
    'Dropped files are copies, so their originals cannot be replaced. Download the results, or save copies to a folder.',
  );
}

/** Resolves once the job is `applying`. If that fails or is cancelled, the job is `ready` again. */
export async function applyJob(workshop: Workshop, id: string, given: ApplyRequest): Promise<void> {
  const { history } = workshop.store;
  const { changing } = workshop.threads;
  const record = history.read(id);
  const kind: Pick<Turn, 'states' | 'verb'> = { states: ['ready', 'applying', 'applied'], verb: 'applied' };
  checkState(record, kind);
  const folder = targetOf(workshop, record, given);
  const input = { job: history.folderOf(id), request: given.mode === 'copy' ? { ...given, folder } : given };
  const runPrograms = async (controls: Controls): Promise<void> => {
    const summary = await changing.run('runPrograms', input, controls);
    await history.update(id, () => ({ summary }));
  };
  await begin(workshop, id, {
    ...kind,
    applied: { mode: given.mode, folder, at: new Date().toISOString() },
    check: () => changing.run('checkApply', input).then(() => ({})),
    prepare: record.summary?.commands && runPrograms,
    change: (controls) => changing.run('apply', input, controls).then(() => ({})),
  });
}

const UNDOING: Pick<Turn, 'states' | 'verb'> = { states: ['applied', 'undoing', 'undone'], verb: 'undone' };

function undoInput({ store: { history } }: Workshop, id: string): { job: string; source?: string } {
  const record = history.read(id);
  checkState(record, UNDOING);
  return { job: history.folderOf(id), source: record.applied?.mode === 'replace' ? record.applied.folder : undefined };
}

export const previewUndo = async (workshop: Workshop, id: string): Promise<UndoCheck> =>
  workshop.threads.changing.run('previewUndo', undoInput(workshop, id));

/** Resolves once the job is `undoing`. If that fails or is cancelled, the job is `applied` again. */
export async function undoJob(workshop: Workshop, id: string, request: UndoRequest): Promise<void> {
  const { changing } = workshop.threads;
  const input = { ...undoInput(workshop, id), ...request };
  // What the check finds is recorded too, since a crash could cut off the end of the Undo.
  const findings = (changed: ChangedFiles): Partial<JobRecord> => ({
    changed: changed.total > 0 ? changed : undefined,
  });
  await begin(workshop, id, {
    ...UNDOING,
    check: () => changing.run('checkUndo', input).then(findings),
    change: (controls) => changing.run('undo', input, controls).then(findings),
  });
}
