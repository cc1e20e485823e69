import { setTimeout as sleep } from 'node:timers/promises';
import type {
  ApplyRequest,
  HistoryPage,
  HistoryQuery,
  Job,
  JobEvent,
  JobRequest,
  UndoCheck,
  UndoRequest,
} from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Reach } from '../sources/paths.ts';
import { findRoots } from '../sources/roots.ts';
import { clearExpired, clearUnusedUploads, isBusy, isPreview } from '../stored/expiry.ts';
import type { JobRecord } from '../stored/history.ts';
import { openStore, type Store } from '../stored/store.ts';
import { Activities } from './activities.ts';
import { applyJob, previewUndo, undoJob } from './applying.ts';
import { Chores } from './chores.ts';
import { resumeCount } from './counting.ts';
import { type Download, type DownloadRequest, prepareDownload } from './downloads.ts';
import { problemOf } from './failures.ts';
import { startJob } from './planning.ts';
import { Reads } from './reads.ts';
import { isOrphan, recover } from './recovery.ts';
import { notReady } from './refusals.ts';
import { noteMissingResults } from './result-notes.ts';
import { type ThreadOptions, Threads } from './threads/threads.ts';
import { eventOf, historyPage, jobOf } from './views.ts';
import type { Workshop } from './workshop.ts';

const EVENT_MS = 100;
const UPKEEP_MS = 60 * 60 * 1000;

export interface JobsOptions extends Pick<ThreadOptions, 'memoryMb' | 'workerFile'> {
  dataFolder: string;
  /** The home folder and the drives, unless given. */
  roots?: string[];
}

/** The job service, for the server and the command line alike. Several may share a data folder. */
export class Jobs {
  readonly store: Store;
  readonly reads: Reads;
  readonly chores: Chores;
  readonly #workshop: Workshop;
  readonly #timer = setInterval(() => this.#keepUp(), UPKEEP_MS).unref();
  #upkeep: Promise<unknown>;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
    this.store = workshop.store;
    this.reads = new Reads(workshop);
    this.chores = new Chores(workshop);
    this.#upkeep = clearExpired(this.store).catch(problemOf);
  }

  get isWorking(): boolean {
    return !this.#workshop.activities.isEmpty;
  }

  get reach(): Reach {
    return this.#workshop.reach;
  }

  /** For a process that waits on a person: starts the threads now. */
  keepWarm(): void {
    this.#workshop.threads.keepWarm();
  }

  /** Resolves to the id of a job that is already `running`. */
  start(request: JobRequest): Promise<string> {
    return startJob(this.#workshop, request);
  }

  async get(id: string): Promise<Job> {
    const record = await this.#recordOf(id);
    await resumeCount(this.#workshop, record).catch(problemOf);
    return jobOf(this.#workshop, record);
  }

  /** The present state at once, then every change, until the job rests. */
  async *events(id: string, signal?: AbortSignal): AsyncGenerator<JobEvent> {
    for (let last = ''; !signal?.aborted; ) {
      const event = eventOf(this.#workshop, await this.#recordOf(id));
      const activity = this.#workshop.activities.of(id);
      if (JSON.stringify(event) !== last) yield event;
      last = JSON.stringify(event);
      if (!isBusy(event.state)) return;
      await Promise.race([sleep(EVENT_MS), ...(activity ? [activity.done] : [])]);
    }
  }

  async settled(id: string): Promise<Job> {
    for await (const _ of this.events(id));
    return this.get(id);
  }

  /** Also waits for the rows that truncate counts in the background. */
  async counted(id: string): Promise<Job> {
    await this.settled(id);
    await this.#workshop.activities.of(id)?.done;
    await this.#workshop.counts.of(id)?.done;
    return this.get(id);
  }

  apply(id: string, request: ApplyRequest): Promise<void> {
    return applyJob(this.#workshop, id, request);
  }

  previewUndo(id: string): Promise<UndoCheck> {
    return previewUndo(this.#workshop, id);
  }

  undo(id: string, request: UndoRequest = {}): Promise<void> {
    return undoJob(this.#workshop, id, request);
  }

  /** Resolves once the work has stopped and been taken back. A job at rest stays as it is. */
  async cancel(id: string): Promise<void> {
    await this.#workshop.activities.of(id)?.stop();
    const { state, owner } = await this.#recordOf(id);
    if (isBusy(state) && owner !== this.store.presence.owner) {
      throw new ProblemError(
        'not-ready',
        'Another Tidybatch, such as a scheduled run, is working on this job. Stop it there.',
      );
    }
  }

  download(id: string, request: DownloadRequest, signal?: AbortSignal): Promise<Download> {
    return prepareDownload(this.#workshop, id, request, signal);
  }

  history(page: HistoryQuery): Promise<HistoryPage> {
    return historyPage(this.#workshop, page);
  }

  /** Deletes a job with its backups, after which it cannot be undone. */
  async remove(id: string): Promise<void> {
    const record = await this.#recordOf(id);
    if (record.state === 'running') await this.cancel(id);
    await this.#workshop.counts.of(id)?.stop();
    await this.store.history.remove(id, ({ state, unrecovered }) => {
      if (isBusy(state)) throw notReady(state, 'deleted');
      if (!unrecovered) return true;
      throw new ProblemError(
        'not-ready',
        `This job was cut off, and is still needed to put its files right. See its message, or look in ${this.store.history.folderOf(id)}.`,
      );
    });
    // A preview's files are likely still on the page.
    if (!isPreview(record)) await clearUnusedUploads(this.store, record.uploads);
  }

  /** Cancels whatever is under way, and waits until it has been taken back. */
  async close(): Promise<void> {
    const { activities, counts, threads } = this.#workshop;
    clearInterval(this.#timer);
    await Promise.all([activities.close(), counts.close(), this.#upkeep]);
    await threads.close();
    await this.store.presence.leave();
  }

  #keepUp(): void {
    this.#upkeep = recover(this.#workshop)
      .then(() => clearExpired(this.store))
      .catch(problemOf);
  }

  /** A job that another process was working on when it crashed is put right as soon as anyone asks about it. */
  async #recordOf(id: string): Promise<JobRecord> {
    const record = this.store.history.read(id);
    if (!(await isOrphan(this.#workshop, record))) return record;
    await recover(this.#workshop);
    return this.store.history.read(id);
  }
}

/** Opens a data folder, and first puts right any job that a crash cut off. */
export async function openJobs({ dataFolder, roots, memoryMb, workerFile }: JobsOptions): Promise<Jobs> {
  const realRoots = await findRoots(roots);
  const store = await openStore(dataFolder);
  const reach = { roots: realRoots, dataFolder: store.dataFolder };
  const threads = new Threads({ reach, presence: store.presence, memoryMb, workerFile });
  const workshop = { reach, store, threads, activities: new Activities(), counts: new Activities() };
  // The app must start even so: History is where a job that could not be put right says why.
  await recover(workshop).catch(problemOf);
  await noteMissingResults(workshop).catch(problemOf);
  return new Jobs(workshop);
}
