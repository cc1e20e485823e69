import fs from 'node:fs';
import path from 'node:path';
import type { Listings } from '../sources/walk.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { nameKey } from './checks.ts';

function namesIfAny(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) return [];
    throw diskProblem(error, folder, 'read');
  }
}

/** A name in a folder, whatever its capitals and composition: some disk would take all such for the same file. */
export interface Slot {
  /** How many files, folders and links, hidden ones too, have the name. */
  holders: number;
  spelling?: string;
}

/** The names in folders, each folder read once. Folders go by their locations, and need not exist. */
export class NamesOnDisk {
  readonly #folders = new Map<string, Map<string, Slot>>();
  readonly #listings: Listings | undefined;

  constructor(listings?: Listings) {
    this.#listings = listings;
  }

  slotOf(folder: string, name: string): Slot {
    const slots = this.#folders.get(folder) ?? this.#list(folder);
    const key = nameKey(name);
    let slot = slots.get(key);
    if (!slot) {
      slot = { holders: 0, spelling: undefined };
      slots.set(key, slot);
    }
    return slot;
  }

  /** Counts a name as in use, such as that of a folder which Apply will make. */
  hold(folder: string, name: string): void {
    const slot = this.slotOf(folder, name);
    slot.holders++;
    // Of several spellings the greatest stands, whatever order the drive gives them in.
    if (name > (slot.spelling ?? '')) slot.spelling = name;
  }

  /** The file or folder that stands at a location, in its own spelling. */
  at(location: string): string | undefined {
    if (fs.existsSync(location)) return fs.realpathSync.native(location);
    const folder = path.dirname(location);
    const { spelling } = this.slotOf(folder, path.basename(location));
    return spelling && path.join(folder, spelling);
  }

  #list(folder: string): Map<string, Slot> {
    const names = this.#listings?.get(folder) ?? namesIfAny(folder);
    const slots = new Map<string, Slot>();
    this.#folders.set(folder, slots);
    for (const name of names) this.hold(folder, name);
    return slots;
  }
}
