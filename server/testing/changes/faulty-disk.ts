import fs from 'node:fs';
import path from 'node:path';
import type { Disk } from '../../changes/disk.ts';
import { realDisk, setLook } from '../../changes/real-disk.ts';

export type Call = keyof Disk;
/** Gives the code with which a call fails, if it does. */
export type Fault = (call: Call, location: string, number: number) => string | undefined;

const READS: Call[] = ['stat', 'list', 'read', 'sameBytes', 'canWrite', 'freeBytes'];
export const isWrite = (call: Call): boolean => !READS.includes(call);

export const systemError = (code: string): Error => Object.assign(new Error(code), { code });

const isWithin = (folder: string, location: string): boolean => `${location}${path.sep}`.startsWith(folder + path.sep);

/** A change of names that a power cut would still take back. */
interface Unsynced {
  names: string[];
  folders: Set<string>;
  revert(): void;
}

/**
 * Works on real files, fails the calls that it is told to, and remembers what was not synced so that it can drop it.
 * Each of `mounts` acts as a drive of its own.
 */
export class FaultyDisk {
  calls: Call[] = [];
  private fault: Fault | undefined;
  private unsynced: Unsynced[] = [];
  private readonly unsyncedFiles = new Set<string>();
  private readonly mounts: string[];
  readonly disk: Disk;

  constructor(mounts: string[] = []) {
    this.mounts = mounts;
    const calls = Object.entries(this.behaviour()) as [Call, (...given: unknown[]) => unknown][];
    const guarded = calls.map(([call, run]) => {
      const checked = (...given: unknown[]): unknown => {
        const code = this.fault?.(call, String(given[0]), this.calls.length);
        this.calls.push(call);
        if (code === undefined) return run(...given);
        if (call === 'copy' || call === 'write') this.leaveHalfWritten(String(given[call === 'copy' ? 1 : 0]));
        throw systemError(code);
      };
      const isAsync = call === 'copy' || call.startsWith('sync');
      return [call, isAsync ? async (...given: unknown[]) => checked(...given) : checked];
    });
    this.disk = Object.fromEntries(guarded);
  }

  /** Counts calls from 0 again. */
  failWhen(fault?: Fault): void {
    this.fault = fault;
    this.calls = [];
  }

  hasUnsynced(folder: string): boolean {
    const names = [...this.unsyncedFiles, ...this.unsynced.flatMap((change) => change.names)];
    return names.some((name) => isWithin(folder, name));
  }

  /** Loses all that was not synced below these folders. The rest has reached the disk by luck. */
  cutPower(folders: string[]): void {
    const isLost = (location: string): boolean => folders.some((folder) => isWithin(folder, location));
    for (const file of this.unsyncedFiles) if (isLost(file)) fs.truncateSync(file);
    for (const change of this.unsynced.toReversed()) if (change.names.some(isLost)) change.revert();
    this.unsyncedFiles.clear();
    this.unsynced = [];
  }

  private mountOf(location: string): number {
    return this.mounts.findIndex((mount) => isWithin(mount, location));
  }

  private record(names: string[], revert: () => void): void {
    this.unsynced.push({ names, folders: new Set(names.map((name) => path.dirname(name))), revert });
  }

  /** What is not yet synced inside a folder goes along when that is renamed. */
  private follow(from: string, to: string): void {
    const moved = (name: string): string => (isWithin(from, name) ? to + name.slice(from.length) : name);
    for (const change of this.unsynced) {
      change.folders = new Set([...change.folders].map(moved));
      for (const [at, name] of change.names.entries()) if (name !== from) change.names[at] = moved(name);
    }
  }

  private made(location: string): void {
    this.record([location], () => fs.rmSync(location, { recursive: true, force: true }));
  }

  private wrote(location: string): void {
    this.made(location);
    this.unsyncedFiles.add(location);
  }

  private leaveHalfWritten(location: string): void {
    const wasFailingBefore = this.fault?.('stat', location, this.calls.length - 2) !== undefined;
    if (wasFailingBefore || fs.existsSync(location)) return;
    fs.writeFileSync(location, '');
    this.wrote(location);
  }

  /** How to bring back a file that is about to lose its name. */
  private restorer(location: string): () => void {
    if (!fs.existsSync(location)) return () => {};
    const { mode, mtimeMs } = fs.statSync(location);
    const bytes = this.unsyncedFiles.delete(location) ? '' : fs.readFileSync(location);
    return () => {
      fs.writeFileSync(location, bytes, { flag: 'wx' });
      giveLook(location, { mode, mtimeMs });
    };
  }

  private synced(folder: string): void {
    // A change that lasts takes with it the earlier ones that it rests on.
    const lasting: string[] = [];
    const pending = this.unsynced.toReversed().filter(({ names, folders }) => {
      folders.delete(folder);
      const isNeeded = names.some((name) => lasting.some((other) => isWithin(other, name)));
      if (folders.size > 0 && !isNeeded) return true;
      lasting.push(...names);
      return false;
    });
    this.unsynced = pending.reverse();
  }

  private behaviour(): Disk {
    const requireOneDrive = (from: string, to: string): void => {
      if (this.mountOf(from) !== this.mountOf(to)) throw systemError('EXDEV');
    };
    return {
      ...realDisk,
      stat: (location) => {
        const stats = realDisk.stat(location);
        // Otherwise the number of calls that Undo makes would depend on when the clock ticked.
        if (stats && location.endsWith('.state')) stats.ctimeMs = 0;
        return stats && Object.assign(stats, { dev: this.mountOf(location) });
      },
      write: (location, text) => {
        realDisk.write(location, text);
        this.wrote(location);
      },
      copy: async (from, to, isPrivate, advance) => {
        await realDisk.copy(from, to, isPrivate, advance);
        this.wrote(to);
      },
      link: (from, to) => {
        requireOneDrive(from, to);
        realDisk.link(from, to);
        this.made(to);
      },
      rename: (from, to) => {
        requireOneDrive(from, to);
        const restore = this.restorer(to);
        realDisk.rename(from, to);
        if (this.unsyncedFiles.delete(from)) this.unsyncedFiles.add(to);
        this.follow(from, to);
        const names = [from, to];
        this.record(names, () => {
          fs.renameSync(names[1], names[0]);
          this.follow(names[1], names[0]);
          restore();
        });
      },
      remove: (location) => {
        const restore = this.restorer(location);
        realDisk.remove(location);
        this.record([location], restore);
      },
      makeFolder: (folder, isPrivate) => {
        realDisk.makeFolder(folder, isPrivate);
        this.made(folder);
      },
      removeFolder: (folder) => {
        realDisk.removeFolder(folder);
        if (!fs.existsSync(folder)) this.record([folder], () => fs.mkdirSync(folder));
      },
      syncFile: async (location, look) => {
        giveLook(location, look);
        this.unsyncedFiles.delete(location);
      },
      syncFolder: async (folder) => this.synced(folder),
    };
  }
}

function giveLook(location: string, look: Parameters<typeof setLook>[1]): void {
  const file = fs.openSync(location, 'r+');
  setLook(file, look);
  fs.closeSync(file);
}
