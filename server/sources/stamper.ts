import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { hasSecondCore, helperThread } from '../work/helper-thread.ts';
import type { Stamp } from '../work/stamp.ts';
import { stampNumbers, stampsIn } from './stamps.ts';

const WORTH_A_THREAD = 5000;

/** Asks the system about files, which is the slowest part of choosing them. Another core takes half when they are many. */
export class Stamper {
  #asked = 0;
  #thread: Worker | undefined;
  #ready: Worker | undefined;

  /** Call `close` when done. */
  async stampsOf(locations: string[]): Promise<(Stamp | undefined)[]> {
    this.#asked += locations.length;
    if (this.#asked >= WORTH_A_THREAD && !this.#ready) await this.#lookForHelp();
    if (!this.#ready) return stampsIn(stampNumbers(locations));
    const half = locations.length >> 1;
    const theirs = once(this.#ready, 'message');
    this.#ready.postMessage(locations.slice(half));
    const own = stampsIn(stampNumbers(locations.slice(0, half)));
    return own.concat(stampsIn((await theirs)[0]));
  }

  close(): void {
    void this.#thread?.terminate();
  }

  /** The work goes on while the thread starts, or if it cannot. */
  async #lookForHelp(): Promise<void> {
    if (!hasSecondCore()) return;
    this.#thread ??= helperThread('stamp-thread')
      .once('message', () => {
        this.#ready = this.#thread;
      })
      .on('error', () => {
        this.#ready = undefined;
      });
    await setImmediate();
  }
}
