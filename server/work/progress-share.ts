import type { Progress } from './progress.ts';

/** A fixed share of a job's progress, for work that learns as it goes how much there is. The bar never moves back. */
export class ProgressShare implements Progress {
  readonly #whole: Progress;
  #shareLeft: number;
  #workLeft = 0;

  /** `whole` must already expect `share`. */
  constructor(whole: Progress, share: number) {
    this.#whole = whole;
    this.#shareLeft = share;
  }

  expect(bytes: number): void {
    this.#workLeft += bytes;
  }

  advance(bytes: number): void {
    const done = Math.min(bytes, this.#workLeft);
    const part = done > 0 ? Math.floor((this.#shareLeft * done) / this.#workLeft) : 0;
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
  }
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
