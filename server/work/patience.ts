// On Windows, virus scanners, indexers and sync programs hold a file for a moment, and it cannot be moved or removed.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { meansInUse, systemCode } from './disk-problems.ts';

const WAITS_MS = [10, 40, 150, 300, 500];

/** Windows also denies access to a name that is being deleted, or replaced while it is open. */
export function mayPass(error: unknown, platform: string = process.platform): boolean {
  const code = systemCode(error);
  return meansInUse(code) || (platform === 'win32' && (code === 'EPERM' || code === 'EACCES'));
}

/** Tries a call for a second, for as long as its file seems to be held. */
export async function whileHeld<Result>(call: () => Result | Promise<Result>): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await call();
    } catch (error) {
      if (tries === WAITS_MS.length || !mayPass(error)) throw error;
      await sleep(WAITS_MS[tries]);
    }
  }
}

function whileHeldSync(call: () => void): void {
  for (let tries = 0; ; tries++) {
    try {
      call();
      return;
    } catch (error) {
      if (tries === WAITS_MS.length || !mayPass(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAITS_MS[tries]);
    }
  }
}

export const renamePatiently = (from: string, to: string): Promise<void> =>
  whileHeld(() => fs.promises.rename(from, to));

export const renameOwnFile = (from: string, to: string): void => whileHeldSync(() => fs.renameSync(from, to));

/** It need not exist. */
export const removeOwnFile = (location: string): void => whileHeldSync(() => fs.rmSync(location, { force: true }));
