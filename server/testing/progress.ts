import type { Progress } from '../work/progress.ts';

/** Progress that remembers all that it was told. */
export class RecordedProgress implements Progress {
  readonly activities: string[] = [];
  /** How full the bar was after each advance. */
  readonly shares: number[] = [];
  #done = 0;
  #total = 0;

  expect(bytes: number): void {
    this.#total += bytes;
  }

  advance(bytes: number): void {
    this.#done += bytes;
    this.shares.push(this.#done / (this.#total || 1));
  }

  describe(activity: string): void {
    this.activities.push(activity);
  }

  timesSaid(pattern: RegExp): number {
    return this.activities.filter((activity) => pattern.test(activity)).length;
  }
}
