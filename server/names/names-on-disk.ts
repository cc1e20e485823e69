import fs from 'node:fs';
import path from 'node:path';
import type { Listings } from '../sources/walk.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { namesIn } from '../work/folders.ts';
import { Column } from '../work/shelf/columns.ts';
import type { Numbering } from '../work/shelf/numbering.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import type { ShelfList } from '../work/shelf/shelf-list.ts';
import { nameKey } from './checks.ts';

function namesIfAny(folder: string): Iterable<string> {
  try {
    return namesIn(folder);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) return [];
    throw diskProblem(error, folder, 'read');
  }
}

/** Most jobs have one folder, and joining texts for each of its names is slow. */
const slotText = (folder: number, key: string): string =>
  folder === 0 && !key.includes('/') ? key : `${folder}/${key}`;

/**
 * The names in folders, each folder read once. Some disk would take two names with one key for the same file, so they
 * share a slot: a number that stands for a name in a folder, whatever its capitals and composition.
 */
export class NamesOnDisk {
  /** The locations of the folders. They need not exist. */
  readonly folders: Numbering;
  readonly #isListed = new Column();
  readonly #slots: Numbering;
  readonly #holders = new Column();
  /** Only those that differ from their keys. A slot has the number of its own, from 1. */
  readonly #spellings: ShelfList<string>;
  readonly #spellingNumbers = new Column();
  readonly #listings: Listings | undefined;

  constructor(shelf: Shelf, listings?: Listings) {
    this.#listings = listings;
    this.folders = shelf.numbering();
    this.#slots = shelf.numbering();
    this.#spellings = shelf.list();
  }

  slotOf(folder: number, name: string): number {
    this.#list(folder);
    return this.#slots.numberOf(slotText(folder, nameKey(name)));
  }

  /** How many files, folders and links, hidden ones too, have the name. */
  holders(slot: number): number {
    return this.#holders.at(slot);
  }

  spellingOf(folder: number, name: string): string | undefined {
    this.#list(folder);
    const slot = this.#slots.find(slotText(folder, nameKey(name)));
    if (slot === undefined || this.holders(slot) === 0) return undefined;
    const number = this.#spellingNumbers.at(slot);
    return number === 0 ? nameKey(name) : this.#spellings.at(number - 1);
  }

  /** Counts a name as in use, such as that of a folder which Apply will make. */
  hold(folder: number, name: string): void {
    const key = nameKey(name);
    const slot = this.#slots.numberOf(slotText(folder, key));
    // Of several spellings the greatest stands, whatever order the drive gives them in.
    if (this.#holders.add(slot, 1) > 1 && name < (this.spellingOf(folder, name) as string)) return;
    this.#spellingNumbers.set(slot, name === key ? 0 : this.#spellings.push(name) + 1);
  }

  /** The file or folder that stands at a location, in its own spelling. */
  at(location: string): string | undefined {
    if (fs.existsSync(location)) return fs.realpathSync.native(location);
    const folder = path.dirname(location);
    const spelling = this.spellingOf(this.folders.numberOf(folder), path.basename(location));
    return spelling && path.join(folder, spelling);
  }

  #list(folder: number): void {
    if (this.#isListed.at(folder)) return;
    const location = this.folders.texts.at(folder);
    const names = this.#listings?.get(location) ?? namesIfAny(location);
    this.#isListed.set(folder, 1);
    for (const name of names) this.hold(folder, name);
  }
}
