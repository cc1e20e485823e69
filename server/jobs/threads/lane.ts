import { Piscina } from 'piscina';
import { ProblemError } from '../../../shared/problems.ts';
import { removeFolder } from '../../work/folders.ts';
import type { LaneSetup, Reply, TaskMessage } from './messages.ts';
import { Meter } from './meter.ts';
import type { TaskInput } from './tasks.ts';

/** Threads cannot load TypeScript, so tests of the source use the built worker. */
const WORKER = new URL(
  import.meta.url.endsWith('.ts') ? '../../../dist/server/worker.js' : 'worker.js',
  import.meta.url,
);
const STOP_WITHIN_MS = 400;
/** Beside a task this long, starting a new thread costs nothing. */
const LONG_TASK_MS = 5000;

export interface TaskOptions {
  signal?: AbortSignal;
  meter?: Meter;
}

export interface LaneRules {
  /** Whether a thread that ignores Cancel is ended by force. Never one that is changing a person's files. */
  mayTerminate: boolean;
  /** An idle thread ends after this long, and takes its caches with it. */
  idleMs: number;
  /** After a long task the thread is replaced, unless it holds a list, since V8 keeps the memory that it has grown to. */
  renewsAfterLongTask?: boolean;
  /** Room for short-lived garbage. V8's default would let each thread take 48 MB. */
  youngMb: number;
  workerFile?: URL;
}

const STOPPED = 'Tidybatch is stopping. Start it again, then try once more.';

function deathOf(error: unknown): ProblemError {
  if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return new ProblemError('too-large', 'Tidybatch ran out of memory. Try again with fewer files at a time.');
  }
  console.error('A worker thread stopped:', error);
  return new ProblemError('interrupted', 'The work stopped unexpectedly. Try again.');
}

/** One worker thread and its scratch folder. It runs one task at a time, and is replaced when it ends. */
export class Lane {
  readonly #setup: LaneSetup;
  readonly #rules: LaneRules;
  #thread: Piscina<TaskMessage, Reply> | undefined;
  #ending: Promise<void> = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;
  #isClosed = false;
  #keepsLoaded: TaskInput<'load'> | undefined;

  constructor(setup: LaneSetup, rules: LaneRules) {
    this.#setup = setup;
    this.#rules = rules;
  }

  /** What its caches hold of the memory budget. */
  get heldBytes(): number {
    const { heldKilobytes, slot } = this.#setup.budget;
    return Atomics.load(heldKilobytes, slot) * 1024;
  }

  get hasThread(): boolean {
    return this.#thread !== undefined;
  }

  /** From now on a thread is always ready, so that no task waits for one to load. */
  keepWarm(part: TaskInput<'load'>): void {
    this.#keepsLoaded = part;
    // Whatever stops it loading, the first real task will report.
    this.#post('load', part, new Meter()).catch(() => {});
  }

  async run(name: string, input: unknown, { signal, meter = new Meter() }: TaskOptions): Promise<unknown> {
    clearTimeout(this.#idleTimer);
    await this.#ending;
    signal?.throwIfAborted();
    let patience: NodeJS.Timeout | undefined;
    const stop = (): void => {
      meter.cancel();
      if (this.#rules.mayTerminate) patience = setTimeout(() => this.renew(), STOP_WITHIN_MS);
    };
    signal?.addEventListener('abort', stop);
    const started = performance.now();
    const reply = await this.#post(name, input, meter).catch((death: unknown) => ({ death }));
    signal?.removeEventListener('abort', stop);
    clearTimeout(patience);
    if ('death' in reply) await this.renew();
    const wasLong = performance.now() - started > LONG_TASK_MS;
    if (wasLong && this.#rules.renewsAfterLongTask && this.heldBytes === 0) void this.renew();
    this.#idleTimer = setTimeout(() => this.renew(), this.#rules.idleMs).unref();

    if ('value' in reply) return reply.value;
    signal?.throwIfAborted();
    if ('problem' in reply) throw ProblemError.from(reply.problem);
    if ('death' in reply && this.#isClosed) throw new ProblemError('interrupted', STOPPED);
    throw 'fault' in reply ? reply.fault : deathOf(reply.death);
  }

  /** Ends the thread, and frees its memory and its scratch folder. */
  renew(): Promise<void> {
    clearTimeout(this.#idleTimer);
    const thread = this.#thread;
    if (!thread) return this.#ending;
    this.#thread = undefined;
    this.#ending = (async (): Promise<void> => {
      await thread.destroy();
      const { heldKilobytes, slot } = this.#setup.budget;
      Atomics.store(heldKilobytes, slot, 0);
      await removeFolder(this.#setup.scratchFolder);
      if (this.#keepsLoaded) this.keepWarm(this.#keepsLoaded);
    })();
    return this.#ending;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    this.#keepsLoaded = undefined;
    return this.renew();
  }

  #post(name: string, input: unknown, meter: Meter): Promise<Reply> {
    const thread: Piscina<TaskMessage, Reply> =
      this.#thread ??
      new Piscina<TaskMessage, Reply>({
        filename: (this.#rules.workerFile ?? WORKER).href,
        minThreads: 1,
        maxThreads: 1,
        execArgv: [],
        // Waiting on atomics would freeze the thread's timers and unfinished writes between tasks.
        atomics: 'disabled',
        recordTiming: false,
        resourceLimits: { maxYoungGenerationSizeMb: this.#rules.youngMb },
      }).on('error', (error) => {
        // One that is ended while it loads fails too, which is no news.
        if (this.#thread !== thread) return;
        deathOf(error);
        // A thread that cannot load would otherwise be started again for ever.
        this.#keepsLoaded = undefined;
        void this.renew();
      });
    this.#thread = thread;
    return thread.run({ name, input, meter: meter.memory, setup: this.#setup });
  }
}
