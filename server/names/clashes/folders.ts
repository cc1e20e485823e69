import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isInside, pathInSource, type Reach } from '../../sources/paths.ts';
import type { Listings } from '../../sources/walk.ts';
import { whyInvalid } from '../checks.ts';
import { NamesOnDisk } from '../names-on-disk.ts';

function isFolder(location: string): boolean {
  try {
    return fs.lstatSync(location).isDirectory();
  } catch {
    return false;
  }
}

export interface Folder {
  location: string;
  /** What goes before a name to make its path in a plan: relative with `/`, or absolute outside the source. */
  prefix: string;
}

/** Gives one object for each folder that files leave or arrive in, however its path is spelled. It need not exist yet. */
export class Folders {
  readonly names: NamesOnDisk;
  readonly #source: string;
  readonly #reach: Reach;
  readonly #byLocation = new Map<string, Folder>();
  readonly #byGiven = new Map<string, Folder>();

  constructor(source: string, reach: Reach, listings?: Listings) {
    this.names = new NamesOnDisk(listings);
    this.#source = source;
    this.#reach = reach;
  }

  /** A folder that the selection came through, so one that exists and is allowed. */
  ofSelected(prefix: string): Folder {
    const folder = this.#byGiven.get(prefix) ?? this.#at(path.resolve(this.#source, prefix));
    this.#byGiven.set(prefix, folder);
    return folder;
  }

  /** A folder that a step names. Throws if it is out of reach or cannot be made. */
  target(given: string): Folder {
    const known = this.#byGiven.get(given);
    if (known) return known;
    const folder = this.#settle(pathInSource(this.#reach, this.#source, given));
    // Taking over the capitals of a folder on disk may have led somewhere else.
    pathInSource(this.#reach, this.#source, folder.location);
    this.#byGiven.set(given, folder);
    return folder;
  }

  #at(location: string): Folder {
    const known = this.#byLocation.get(location);
    if (known) return known;
    const relative = path.relative(this.#source, location).split(path.sep).join('/');
    const prefix = isInside(this.#source, location) ? relative && `${relative}/` : path.join(location, path.sep);
    const folder = { location, prefix };
    this.#byLocation.set(location, folder);
    return folder;
  }

  /** `Retry` is the `retry` that is already there, as it would be on Windows and macOS. */
  #settle(location: string): Folder {
    const isKnown = (candidate: string): boolean => this.#byLocation.has(candidate) || isFolder(candidate);
    const above = path.dirname(location);
    if (above === location || isKnown(location)) return this.#at(location);
    const parent = this.#settle(above).location;
    const name = path.basename(location);
    const { spelling } = this.names.slotOf(parent, name);
    if (spelling !== undefined) {
      const inUse = path.join(parent, spelling);
      if (isKnown(inUse)) return this.#at(inUse);
      const message = `The folder “${name}” cannot be made, because a file has that name. Choose another folder.`;
      throw new ProblemError('name-clash', message);
    }
    const why = whyInvalid(name);
    if (why) throw new ProblemError('invalid-name', `A folder cannot be called “${name}”, because ${why}.`);
    this.names.hold(parent, name);
    return this.#at(path.join(parent, name));
  }
}
