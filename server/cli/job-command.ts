import { once } from 'node:events';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { ANYWHERE, type Jobs, openJobs, problemOf } from '../jobs/index.ts';
import { EXIT, type ExitCode, WrongUsage } from './exit-codes.ts';
import { DEFAULT_MEMORY_MB } from './options.ts';
import { print, printable } from './printable.ts';
import { showProgress } from './progress-bar.ts';
import { listenForStop } from './stop-signals.ts';

export interface JobOptions {
  json?: boolean;
  dataDir: string;
  memory?: number;
}

/** What `run` and `undo` share: the job service, Ctrl+C, and a report for either a person or a script. */
export class JobCommand {
  /** The last that is known of the job and its files, which `--json` prints however the command ends. */
  job?: Job;
  files?: FileItem[];
  #jobs?: Jobs;
  readonly #options: JobOptions;
  readonly #stop = listenForStop();
  readonly #stopped = once(this.#stop, 'abort');

  constructor(options: JobOptions) {
    this.#options = options;
    // A reader that leaves early, as `head` does, must not end an Apply half way.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  }

  say(line: string): void {
    if (!this.#options.json) console.log(printable(line));
  }

  /** For waits that are not the job's own work, and so have nothing to take back. */
  unlessStopped<Result>(wait: Promise<Result>): Promise<Result> {
    return Promise.race([wait, this.#stopped.then(() => Promise.reject(this.#stop.reason))]);
  }

  throwIfStopped(): void {
    this.#stop.throwIfAborted();
  }

  /** Shows the job's progress until it rests, and throws unless that is in the state `wanted`. */
  async follow(jobs: Jobs, id: string, wanted: Job['state']): Promise<Job> {
    const progress = showProgress(jobs.events(id), process.stderr);
    await Promise.race([progress, this.#stopped]);
    if (this.#stop.aborted) await Promise.all([jobs.cancel(id), progress]);
    this.job = await jobs.get(id);
    if (this.job.state === wanted) return this.job;
    if (this.job.error) throw ProblemError.from(this.job.error);
    this.throwIfStopped();
    throw new ProblemError('not-ready', `Another Tidybatch took over this job, which is now ${this.job.state}.`);
  }

  /** The job service, which makes the data folder when it is first asked for. */
  async jobs(): Promise<Jobs> {
    const { dataDir, memory = DEFAULT_MEMORY_MB } = this.#options;
    // Roots keep a web page in bounds. Whoever has a command line can reach their files anyway.
    this.#jobs ??= await openJobs({ dataFolder: dataDir, roots: [ANYWHERE], memoryMb: memory });
    return this.#jobs;
  }

  /** Does the work, reports how it ended, and sets the exit code. */
  async carryOut(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      await this.end(EXIT.done);
    } catch (error) {
      if (error instanceof WrongUsage) await this.end(EXIT.wrongUsage, error.problem);
      else if (!this.#stop.aborted || error !== this.#stop.reason) await this.end(EXIT.failed, problemOf(error));
      else await this.end(EXIT.stopped, { code: 'interrupted', message: 'Stopped. Your files are as they were.' });
    } finally {
      await this.#jobs?.close();
    }
  }

  async end(code: ExitCode, error?: Problem): Promise<void> {
    process.exitCode = code;
    if (this.#options.json) await print(`${JSON.stringify({ ...this.job, error, files: this.files })}\n`);
    if (error) console.error(printable(error.message));
  }
}
