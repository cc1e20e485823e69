import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fsp from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { removeFolder } from '../work/folders.ts';
import { renamePatiently } from '../work/patience.ts';
import { temporaryFolder } from './data-folder.ts';

export const OWNER = /^[0-9a-f]{16}$/;

const ownerOf = (place: string): string => place.split('.')[0];

function beaconOf(owner: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\tidybatch-${owner}`;
  // Not the temporary folder, which differs between a terminal and a scheduled run.
  return process.platform === 'linux' ? `\0tidybatch-${owner}` : `/tmp/tidybatch-${owner}.sock`;
}

/** Whether the process that goes by this name still exists. In doubt it does, so that its work is left alone. */
export function isAlive(owner: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(beaconOf(owner), () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code !== 'ENOENT' && code !== 'ECONNREFUSED'));
  });
}

/**
 * This process, as the others on its data folder see it: a name, the temporary files that carry that name, and a
 * silent local socket that the system closes when the process ends. A process id could be reused after a crash, and
 * a heartbeat would stop while a laptop sleeps.
 */
export class Presence {
  readonly owner = randomBytes(8).toString('hex');
  readonly dataFolder: string;
  readonly #folder: string;
  readonly #beacon = net.createServer((socket) => socket.destroy()).unref();
  #places = 0;

  private constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
    this.#folder = temporaryFolder(dataFolder);
  }

  static async enter(dataFolder: string): Promise<Presence> {
    const presence = new Presence(dataFolder);
    await once(presence.#beacon.listen(beaconOf(presence.owner)), 'listening');
    // Left behind, it tells of a crash. A full disk must not stop the start, since History is where space is freed.
    await fsp.writeFile(presence.newPlace('started'), '', { mode: 0o600 }).catch(() => {});
    return presence;
  }

  /** A path that nothing has yet. Whatever is put there goes when this process ends, after a crash too. */
  newPlace(label: string): string {
    return path.join(this.#folder, `${this.owner}.${label}-${++this.#places}`);
  }

  /** Takes a folder out of sight at once. `cleared` resolves when its space is free again. */
  async discard(folder: string): Promise<{ cleared: Promise<void> }> {
    const place = this.newPlace('discarded');
    await renamePatiently(folder, place);
    return { cleared: removeFolder(place) };
  }

  /** The processes that ended without clearing up. */
  async findCrashed(): Promise<string[]> {
    const owners = [...new Set((await fsp.readdir(this.#folder)).map(ownerOf))].filter((owner) => OWNER.test(owner));
    const alive = await Promise.all(owners.map(isAlive));
    return owners.filter((_, index) => !alive[index]);
  }

  async clearAfter(owner: string): Promise<void> {
    const places = (await fsp.readdir(this.#folder).catch(() => [])).filter((place) => ownerOf(place) === owner);
    await Promise.all(places.map((place) => removeFolder(path.join(this.#folder, place))));
  }

  async leave(): Promise<void> {
    await this.clearAfter(this.owner);
    await new Promise((resolve) => this.#beacon.close(resolve));
  }
}
