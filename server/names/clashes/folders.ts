import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isInside, pathInSource, type Reach } from '../../sources/paths.ts';
import type { Listings } from '../../sources/walk.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { nameKey, whyInvalid } from '../checks.ts';

/** A folder that files leave or arrive in, with the names that are in use there. It need not exist yet. */
export class Folder {
  readonly location: string;
  /** What goes before a name to make its path in a plan: relative with `/`, or absolute outside the source. */
  readonly prefix: string;
  #names: Map<string, string> | undefined;
  /** A disk that tells capitals apart can hold further entries under one key. */
  readonly #further = new Map<string, number>();
  readonly #listing: string[] | undefined;

  constructor(location: string, source: string, listing: string[] | undefined) {
    this.#listing = listing;
    this.location = location;
    const relative = path.relative(source, location).split(path.sep).join('/');
    this.prefix = isInside(source, location) ? relative && `${relative}/` : path.join(location, path.sep);
  }

  /** How many files, folders and links, hidden ones too, have a name with this key. */
  holders(key: string): number {
    return this.#listed().has(key) ? 1 + (this.#further.get(key) ?? 0) : 0;
  }

  spellingOf(name: string): string | undefined {
    return this.#listed().get(nameKey(name));
  }

  /** Reserves the name of a folder that Apply will make. */
  planFolder(name: string): void {
    this.#listed().set(nameKey(name), name);
  }

  #listed(): Map<string, string> {
    if (this.#names) return this.#names;
    const names = new Map<string, string>();
    for (const name of this.#listing ?? readFolder(this.location)) {
      const key = nameKey(name);
      const known = names.size;
      if (names.set(key, name).size === known) this.#further.set(key, (this.#further.get(key) ?? 0) + 1);
    }
    this.#names = names;
    return names;
  }
}

function readFolder(location: string): string[] {
  try {
    return fs.readdirSync(location);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw diskProblem(error, location, 'read');
  }
}

function isFolder(location: string): boolean {
  try {
    return fs.lstatSync(location).isDirectory();
  } catch {
    return false;
  }
}

/** Hands out one `Folder` for each place, however its path is spelled. */
export class Folders {
  readonly #source: string;
  readonly #reach: Reach;
  readonly #byLocation = new Map<string, Folder>();
  readonly #byGiven = new Map<string, Folder>();
  readonly #listings: Listings | undefined;

  constructor(source: string, reach: Reach, listings?: Listings) {
    this.#listings = listings;
    this.#source = source;
    this.#reach = reach;
  }

  /** A folder that the selection came through, so one that exists and is allowed. */
  ofSelected(prefix: string): Folder {
    return this.#remember(prefix, () => this.#at(path.resolve(this.#source, prefix)));
  }

  /** A folder that a step names. Throws if it is out of reach or cannot be made. */
  target(given: string): Folder {
    return this.#remember(given, () => {
      const folder = this.#settle(pathInSource(this.#reach, this.#source, given));
      // Taking over the capitals of a folder on disk may have led somewhere else.
      pathInSource(this.#reach, this.#source, folder.location);
      return folder;
    });
  }

  #remember(given: string, find: () => Folder): Folder {
    const folder = this.#byGiven.get(given) ?? find();
    this.#byGiven.set(given, folder);
    return folder;
  }

  #at(location: string): Folder {
    const folder = this.#byLocation.get(location) ?? new Folder(location, this.#source, this.#listings?.get(location));
    this.#byLocation.set(location, folder);
    return folder;
  }

  /** `Retry` is the `retry` that is already there, as it would be on Windows and macOS. */
  #settle(location: string): Folder {
    const above = path.dirname(location);
    if (this.#byLocation.has(location) || above === location || isFolder(location)) return this.#at(location);
    const parent = this.#settle(above);
    const name = path.basename(location);
    const spelling = parent.spellingOf(name);
    if (spelling !== undefined) {
      const inUse = path.join(parent.location, spelling);
      if (this.#byLocation.has(inUse) || isFolder(inUse)) return this.#at(inUse);
      const message = `The folder “${name}” cannot be made, because a file has that name. Choose another folder.`;
      throw new ProblemError('name-clash', message);
    }
    const why = whyInvalid(name);
    if (why) throw new ProblemError('invalid-name', `A folder cannot be called “${name}”, because ${why}.`);
    parent.planFolder(name);
    return this.#at(path.join(parent.location, name));
  }
}
