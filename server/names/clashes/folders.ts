import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isInside, pathInSource, type Reach } from '../../sources/paths.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { nameKey, whyInvalid } from '../checks.ts';

interface Entry {
  name: string;
  isFolder: boolean;
  /** A disk that tells capitals apart can hold several entries under one key. */
  next?: Entry;
}

/** A folder that files leave or arrive in, with the names that are in use there. It need not exist yet. */
export class Folder {
  readonly location: string;
  /** What goes before a name to make its path in a plan: relative with `/`, or absolute outside the source. */
  readonly prefix: string;
  #entries: Map<string, Entry> | undefined;

  constructor(location: string, source: string) {
    this.location = location;
    const relative = path.relative(source, location).split(path.sep).join('/');
    this.prefix = isInside(source, location) ? relative && `${relative}/` : path.join(location, path.sep);
  }

  /** The files, folders and links, hidden ones too, whose names have this key. */
  entriesAt(key: string): Entry | undefined {
    return this.#listed().get(key);
  }

  /** Reserves the name of a folder that Apply will make. */
  planFolder(name: string): void {
    this.#listed().set(nameKey(name), { name, isFolder: true });
  }

  #listed(): Map<string, Entry> {
    if (this.#entries) return this.#entries;
    const entries = new Map<string, Entry>();
    for (const entry of readFolder(this.location)) {
      const key = nameKey(entry.name);
      entries.set(key, { name: entry.name, isFolder: entry.isDirectory(), next: entries.get(key) });
    }
    this.#entries = entries;
    return entries;
  }
}

function readFolder(location: string): fs.Dirent[] {
  try {
    return fs.readdirSync(location, { withFileTypes: true });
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

  constructor(source: string, reach: Reach) {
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
    const folder = this.#byLocation.get(location) ?? new Folder(location, this.#source);
    this.#byLocation.set(location, folder);
    return folder;
  }

  /** `Retry` is the `retry` that is already there, as it would be on Windows and macOS. */
  #settle(location: string): Folder {
    const above = path.dirname(location);
    if (this.#byLocation.has(location) || above === location || isFolder(location)) return this.#at(location);
    const parent = this.#settle(above);
    const name = path.basename(location);
    const entry = parent.entriesAt(nameKey(name));
    if (entry?.isFolder) return this.#at(path.join(parent.location, entry.name));
    if (entry) {
      const message = `The folder “${name}” cannot be made, because a file has that name. Choose another folder.`;
      throw new ProblemError('name-clash', message);
    }
    const why = whyInvalid(name);
    if (why) throw new ProblemError('invalid-name', `A folder cannot be called “${name}”, because ${why}.`);
    parent.planFolder(name);
    return this.#at(path.join(parent.location, name));
  }
}
