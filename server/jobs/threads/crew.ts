import type { Lane, TaskOptions } from './lane.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

export interface CrewOptions extends TaskOptions {
  /** Picks among the free lanes, which are in the crew's own order. Unless given, the first, so that the others can end. */
  choose?(free: readonly Lane[]): Lane;
}

/** A few lanes with one queue. */
export class Crew {
  readonly lanes: readonly Lane[];
  readonly #busy = new Set<Lane>();
  readonly #waiting = new Set<(lane: Lane) => void>();
  readonly #loads: TaskInput<'load'> | undefined;

  /** Quick tasks end before a thread has started. With `loads`, one takes whichever lane is ready first. */
  constructor(lanes: Lane[], loads?: TaskInput<'load'>) {
    this.lanes = lanes;
    this.#loads = loads;
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: CrewOptions = {},
  ): Promise<TaskResult<Name>> {
    const lane = await this.#take(options);
    try {
      return (await lane.run(name, input, options)) as TaskResult<Name>;
    } finally {
      this.#release(lane);
    }
  }

  #release(lane: Lane): void {
    const [next] = this.#waiting;
    if (next) next(lane);
    else this.#busy.delete(lane);
  }

  #take({ signal, choose, meter }: CrewOptions): Lane | Promise<Lane> {
    signal?.throwIfAborted();
    const free = this.lanes.filter((lane) => !this.#busy.has(lane));
    if (free.length > 0) {
      const lane = choose?.(free) ?? free[0];
      this.#busy.add(lane);
      if (!this.#loads || lane.hasThread || this.#busy.size === 1) return lane;
      const release = (): void => this.#release(lane);
      // Whatever stops it loading, the first real task will report.
      lane.run('load', this.#loads, {}).then(release, release);
    }
    meter?.describe('Waiting for other jobs');
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.#waiting.delete(begin);
        reject(signal?.reason);
      };
      const begin = (lane: Lane): void => {
        this.#waiting.delete(begin);
        signal?.removeEventListener('abort', giveUp);
        meter?.describe('');
        resolve(lane);
      };
      this.#waiting.add(begin);
      signal?.addEventListener('abort', giveUp);
    });
  }
}
