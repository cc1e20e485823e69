import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isInside, pathInSource, type Reach } from '../../sources/paths.ts';
import type { Listings } from '../../sources/walk.ts';
import { Column } from '../../work/shelf/columns.ts';
import type { Numbering } from '../../work/shelf/numbering.ts';
import type { Shelf } from '../../work/shelf/shelf.ts';
import type { ShelfList } from '../../work/shelf/shelf-list.ts';
import { whyInvalid } from '../checks.ts';
import { NamesOnDisk } from '../names-on-disk.ts';

function isFolder(location: string): boolean {
  try {
    return fs.lstatSync(location).isDirectory();
  } catch {
    return false;
  }
}

/** Gives one number to each folder that files leave or arrive in, however its path is spelled. It need not exist yet. */
export class Folders {
  readonly names: NamesOnDisk;
  readonly #source: string;
  readonly #reach: Reach;
  readonly #prefixes: ShelfList<string>;
  readonly #given: Numbering;
  readonly #folderOfGiven = new Column();

  constructor(source: string, reach: Reach, shelf: Shelf, listings?: Listings) {
    this.names = new NamesOnDisk(shelf, listings);
    this.#source = source;
    this.#reach = reach;
    this.#prefixes = shelf.list();
    this.#given = shelf.numbering();
  }

  locationOf(folder: number): string {
    return this.names.folders.texts.at(folder);
  }

  /** What goes before a name to make its path in a plan: relative with `/`, or absolute outside the source. */
  prefixOf(folder: number): string {
    return this.#prefixes.at(folder);
  }

  /** A folder that the selection came through, so one that exists and is allowed. */
  ofSelected(prefix: string): number {
    return this.#recall(prefix) ?? this.#remember(prefix, this.#at(path.resolve(this.#source, prefix)));
  }

  /** A folder that a step names. Throws if it is out of reach or cannot be made. */
  target(given: string): number {
    const known = this.#recall(given);
    if (known !== undefined) return known;
    const folder = this.#settle(pathInSource(this.#reach, this.#source, given));
    // Taking over the capitals of a folder on disk may have led somewhere else.
    pathInSource(this.#reach, this.#source, this.locationOf(folder));
    return this.#remember(given, folder);
  }

  #recall(given: string): number | undefined {
    const number = this.#given.find(given);
    return number === undefined ? undefined : this.#folderOfGiven.at(number);
  }

  #remember(given: string, folder: number): number {
    this.#folderOfGiven.set(this.#given.numberOf(given), folder);
    return folder;
  }

  #at(location: string): number {
    const folder = this.names.folders.numberOf(location);
    if (folder < this.#prefixes.length) return folder;
    const relative = path.relative(this.#source, location).split(path.sep).join('/');
    const isInSource = isInside(this.#source, location);
    return this.#prefixes.push(isInSource ? relative && `${relative}/` : path.join(location, path.sep));
  }

  /** `Retry` is the `retry` that is already there, as it would be on Windows and macOS. */
  #settle(location: string): number {
    const isKnown = (candidate: string): boolean => this.names.folders.has(candidate) || isFolder(candidate);
    const above = path.dirname(location);
    if (above === location || isKnown(location)) return this.#at(location);
    const parent = this.#settle(above);
    const name = path.basename(location);
    const spelling = this.names.spellingOf(parent, name);
    if (spelling !== undefined) {
      const inUse = path.join(this.locationOf(parent), spelling);
      if (isKnown(inUse)) return this.#at(inUse);
      const message = `The folder “${name}” cannot be made, because a file has that name. Choose another folder.`;
      throw new ProblemError('name-clash', message);
    }
    const why = whyInvalid(name);
    if (why) throw new ProblemError('invalid-name', `A folder cannot be called “${name}”, because ${why}.`);
    this.names.hold(parent, name);
    return this.#at(path.join(this.locationOf(parent), name));
  }
}
