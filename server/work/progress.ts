/** How long work tells what it has done, and learns that it was cancelled. */
export interface Progress {
  /** Adds to the work that lies ahead, in bytes. A negative number takes back work that is no longer needed. */
  expect(bytes: number): void;
  /** Throws once the job is cancelled, so call it often, with 0 if need be. */
  advance(bytes: number): void;
  describe(activity: string): void;
}

export const NO_PROGRESS: Progress = { expect() {}, advance() {}, describe() {} };

/** For work that the bar does not show, but that must still stop on Cancel. */
export const onlyCancel = (progress: Progress): Progress => ({ ...NO_PROGRESS, advance: () => progress.advance(0) });
