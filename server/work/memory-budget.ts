/** The `--memory` budget, shared by all the worker threads. Each counts what it holds in a slot. */
export class MemoryBudget {
  readonly #heldKilobytes: Int32Array;
  readonly #slot: number;
  readonly bytes: number;

  constructor(bytes: number, heldKilobytes: Int32Array = new Int32Array(1), slot = 0) {
    this.bytes = bytes;
    this.#heldKilobytes = heldKilobytes;
    this.#slot = slot;
  }

  /** What this thread may still take. An eighth is always its own, so that a big job cannot starve a small one. */
  get available(): number {
    const own = Atomics.load(this.#heldKilobytes, this.#slot) * 1024;
    const all = this.#heldKilobytes.reduce((sum, kilobytes) => sum + kilobytes * 1024, 0);
    return Math.max(this.bytes - all, this.bytes / 8 - own, 0);
  }

  take(bytes: number): void {
    Atomics.add(this.#heldKilobytes, this.#slot, Math.ceil(bytes / 1024));
  }

  giveBack(bytes: number): void {
    Atomics.sub(this.#heldKilobytes, this.#slot, Math.ceil(bytes / 1024));
  }
}
