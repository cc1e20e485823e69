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

  constructor(lanes: Lane[]) {
    this.lanes = lanes;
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
      const [next] = this.#waiting;
      if (next) next(lane);
      else this.#busy.delete(lane);
    }
  }

  #take({ signal, choose, meter }: CrewOptions): Lane | Promise<Lane> {
    signal?.throwIfAborted();
    const free = this.lanes.filter((lane) => !this.#busy.has(lane));
    if (free.length > 0) {
      const lane = choose?.(free) ?? free[0];
      this.#busy.add(lane);
      return lane;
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
