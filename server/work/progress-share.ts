import type { Progress } from './progress.ts';

/** A fixed share of a job's progress, for work that learns as it goes how much there is. The bar never moves back. */
export class ProgressShare implements Progress {
  readonly #whole: Progress;
  #shareLeft: number;
  #workLeft = 0;
  /** Only whole bytes are passed on, so many small advances add up here. */
  #fraction = 0;

  /** `whole` must already expect `share`. */
  constructor(whole: Progress, share: number) {
    this.#whole = whole;
    this.#shareLeft = share;
  }

  expect(bytes: number): void {
    this.#workLeft = Math.max(0, this.#workLeft + bytes);
  }

  advance(bytes: number): void {
    const done = Math.min(bytes, this.#workLeft);
    const earned = this.#fraction + (done > 0 ? (this.#shareLeft - this.#fraction) * (done / this.#workLeft) : 0);
    const part = Math.floor(earned);
    this.#fraction = earned - part;
    this.#workLeft -= done;
    this.#shareLeft -= part;
    this.#whole.advance(part);
  }

  describe(activity: string): void {
    this.#whole.describe(activity);
  }

  finish(): void {
    this.#whole.advance(this.#shareLeft);
    this.#shareLeft = 0;
    this.#fraction = 0;
  }
}

/** A share that `whole` does not expect yet. */
export function newShare(whole: Progress, share: number): ProgressShare {
  whole.expect(share);
  return new ProgressShare(whole, share);
}

/** The progress of work that may have to start over. */
export class Attempt implements Progress {
  readonly #whole: Progress;
  #left = 0;

  constructor(whole: Progress) {
    this.#whole = whole;
  }

  expect(bytes: number): void {
    this.#left += bytes;
    this.#whole.expect(bytes);
  }

  advance(bytes: number): void {
    this.#left -= bytes;
    this.#whole.advance(bytes);
  }

  describe(activity: string): void {
    this.#whole.describe(activity);
  }

  /** For the next attempt, which gets what is left of the bar. */
  rest(): Progress {
    return new ProgressShare(this.#whole, Math.max(0, this.#left));
  }
}
