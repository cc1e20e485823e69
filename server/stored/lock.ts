import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { diskProblem } from '../work/disk-problems.ts';
import { removeOwnFile } from '../work/patience.ts';
import { locksFolder } from './data-folder.ts';
import { isAlive, OWNER, type Presence } from './presence.ts';

const LONGEST_PAUSE_MS = 200;

export interface Waiting {
  signal?: AbortSignal;
  onWait?(): void;
}

/**
 * Lets one piece of work run at a time among all the processes on a data folder. Each contender writes a claim under
 * its own name and then looks for others; whoever sees a live one withdraws and tries again. So two can never both
 * win, and no one has to break another's lock.
 */
export class Lock {
  readonly #folder: string;
  readonly #name: string;
  readonly #owner: string;
  #contending = false;

  constructor(presence: Presence, name: string) {
    this.#folder = locksFolder(presence.dataFolder);
    this.#name = name;
    this.#owner = presence.owner;
  }

  /** `work` learns whether a process died while it held the lock. */
  async hold<Result>(work: (wasAbandoned: boolean) => Promise<Result>, waiting: Waiting = {}): Promise<Result> {
    for (let pause = 2; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      waiting.signal?.throwIfAborted();
      if (!this.#contending) {
        this.#contending = true;
        try {
          const rivals = this.#claim();
          if (!(await Promise.all(rivals.map(isAlive))).includes(true)) {
            for (const rival of rivals) this.#withdraw(rival);
            return await work(rivals.length > 0);
          }
        } finally {
          this.#contending = false;
          this.#withdraw(this.#owner);
        }
      }
      waiting.onWait?.();
      await sleep(pause * Math.random());
    }
  }

  /** Returns the other owners that have a claim. */
  #claim(): string[] {
    try {
      fs.writeFileSync(this.#claimOf(this.#owner), '', { mode: 0o600 });
      return fs
        .readdirSync(this.#folder)
        .map((claim) => claim.split('.'))
        .filter(([name, owner]) => name === this.#name && OWNER.test(owner) && owner !== this.#owner)
        .map(([, owner]) => owner);
    } catch (error) {
      throw diskProblem(error, this.#folder, 'write');
    }
  }

  #withdraw(owner: string): void {
    removeOwnFile(this.#claimOf(owner));
  }

  #claimOf(owner: string): string {
    return path.join(this.#folder, `${this.#name}.${owner}`);
  }
}
