import type { Reach } from '../../sources/paths.ts';
import type { Presence } from '../../stored/presence.ts';
import { Crew } from './crew.ts';
import { Lane, type LaneRules, type TaskOptions } from './lane.ts';
import type { TaskInput, TaskResult } from './tasks.ts';

const MOST_LANES = 16;
const LONG_IDLE: LaneRules = { mayTerminate: true, idleMs: 10 * 60_000, youngMb: 12 };
const SHORT_IDLE: LaneRules = { mayTerminate: true, idleMs: 10_000, youngMb: 6 };
/** The share of the budget that an idle lane may keep for its caches while the other plans. */
const IDLE_SHARE = 1 / 4;

/** Collects garbage less often where the budget lets it hold many files, since each time it copies what it knows of them. */
const forManyFiles = (memoryMb: number): LaneRules => ({
  ...LONG_IDLE,
  renewsAfterLongTask: true,
  youngMb: memoryMb >= 512 ? 48 : 12,
});

export interface ThreadOptions {
  reach: Reach;
  presence: Presence;
  memoryMb: number;
  /** Another worker than the usual one, for tests of how threads fail. */
  workerFile?: URL;
}

/** Every worker thread, in crews, so that slow work never stands in the way of quick work. All start on demand. */
export class Threads {
  /** Pages of files, diffs and tables. */
  readonly quick: Crew;
  /** Workbooks, suggestions and downloads. */
  readonly slow: Crew;
  /** Apply, Undo, recovery and their checks. */
  readonly changing: Crew;
  readonly background: Crew;
  readonly #planners: Crew;
  readonly #planning = new Int32Array(new SharedArrayBuffer(4));
  readonly #budgetBytes: number;

  constructor({ reach, presence, memoryMb, workerFile }: ThreadOptions) {
    const bytes = memoryMb * 1024 * 1024;
    const heldKilobytes = new Int32Array(new SharedArrayBuffer(MOST_LANES * 4));
    const cacheFolder = presence.newPlace('cache');
    let lanes = 0;
    const crew = (rules: LaneRules[], loads?: TaskInput<'load'>): Crew =>
      new Crew(
        rules.map((rule) => {
          const budget = { bytes, heldKilobytes, slot: lanes++ };
          const setup = {
            reach,
            budget,
            cacheFolder,
            planning: this.#planning,
            scratchFolder: presence.newPlace('scratch'),
          };
          return new Lane(setup, { ...rule, workerFile });
        }),
        loads,
      );
    this.#budgetBytes = bytes;
    this.#planners = crew([forManyFiles(memoryMb), forManyFiles(memoryMb)]);
    this.quick = crew([LONG_IDLE, SHORT_IDLE], 'plans');
    this.slow = crew([SHORT_IDLE, SHORT_IDLE]);
    this.changing = crew(
      [forManyFiles(memoryMb), SHORT_IDLE, SHORT_IDLE].map((rules) => ({ ...rules, mayTerminate: false })),
    );
    this.background = crew([SHORT_IDLE]);
  }

  /** Starts the threads that a person would otherwise wait for. */
  keepWarm(): void {
    this.quick.lanes[0].keepWarm('plans');
    for (const lane of this.#planners.lanes) lane.keepWarm('plans');
    this.changing.lanes[0].keepWarm('changes');
  }

  async plan(input: TaskInput<'plan'>, options: TaskOptions): Promise<TaskResult<'plan'>> {
    Atomics.add(this.#planning, 0, 1);
    try {
      const choose = (free: readonly Lane[]): Lane => this.#choosePlanner(free, input.recipe.steps.length > 0);
      return await this.#planners.run('plan', input, { ...options, choose });
    } finally {
      Atomics.sub(this.#planning, 0, 1);
      Atomics.notify(this.#planning, 0);
    }
  }

  async close(): Promise<void> {
    const crews = [this.#planners, this.quick, this.slow, this.changing, this.background];
    await Promise.all(crews.flatMap((crew) => crew.lanes.map((lane) => lane.close())));
  }

  /** A lane keeps the index of the last list that it read, so steps go back to it and mere listings keep off it. */
  #choosePlanner(free: readonly Lane[], hasSteps: boolean): Lane {
    const [fullest, ...others] = free.toSorted((a, b) => b.heldBytes - a.heldBytes);
    if (!hasSteps) return fullest.heldBytes > 0 ? (others.at(-1) ?? fullest) : fullest;
    for (const lane of others) if (lane.heldBytes > this.#budgetBytes * IDLE_SHARE) void lane.renew();
    return fullest;
  }
}
