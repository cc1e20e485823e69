import type { JobState } from '../../shared/api/jobs.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import { problemOf } from './failures.ts';
import { Meter } from './threads/meter.ts';

export interface Controls {
  meter: Meter;
  signal: AbortSignal;
}

export interface Activity extends Controls {
  state: JobState;
  /** Never rejects. */
  done: Promise<void>;
  stop(): Promise<void>;
}

/** The work that this process has under way, by job. */
export class Activities {
  readonly #byJob = new Map<string, Activity>();
  #closed = false;

  of(id: string): Activity | undefined {
    return this.#byJob.get(id);
  }

  get isEmpty(): boolean {
    return this.#byJob.size === 0;
  }

  checkRoom(): void {
    if (this.#byJob.size < LIMITS.waitingJobs) return;
    throw new ProblemError(
      'too-busy',
      `${LIMITS.waitingJobs} jobs are already waiting. Try again when some have finished.`,
    );
  }

  begin(id: string, state: JobState, work: (controls: Controls) => Promise<void>): void {
    const meter = new Meter();
    const stopper = new AbortController();
    if (this.#closed) stopper.abort();
    const done = work({ meter, signal: stopper.signal })
      .catch((error: unknown) => void problemOf(error))
      .finally(() => this.#byJob.get(id) === activity && this.#byJob.delete(id));
    const stop = (): Promise<void> => {
      stopper.abort();
      return done;
    };
    const activity = { state, meter, signal: stopper.signal, done, stop };
    this.#byJob.set(id, activity);
  }

  async close(): Promise<void> {
    this.#closed = true;
    while (this.#byJob.size > 0) await Promise.all([...this.#byJob.values()].map((activity) => activity.stop()));
  }
}
