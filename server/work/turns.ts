const [IDLE, WORKING, WAITING] = [0, 1, 2];

/** Lets a job that needs most of the memory budget wait for the others. Each thread has a slot in shared memory. */
export class Turns {
  readonly #states: Int32Array;
  readonly #slot: number;

  constructor(states: Int32Array = new Int32Array(1), slot = 0) {
    this.#states = states;
    this.#slot = slot;
  }

  get isAwaited(): boolean {
    return this.#others().some(({ state }) => state === WAITING);
  }

  /** No other job is at work. Of those that wait, the one in the first slot goes first. */
  get isMine(): boolean {
    return this.#others().every(({ state, slot }) => state === IDLE || (state === WAITING && slot > this.#slot));
  }

  work(): void {
    Atomics.store(this.#states, this.#slot, WORKING);
  }

  wait(): void {
    Atomics.store(this.#states, this.#slot, WAITING);
  }

  leave(): void {
    Atomics.store(this.#states, this.#slot, IDLE);
  }

  #others(): { state: number; slot: number }[] {
    const all = Array.from(this.#states, (_, slot) => ({ state: Atomics.load(this.#states, slot), slot }));
    return all.filter(({ slot }) => slot !== this.#slot);
  }
}
