import { nameKey } from '../checks.ts';
import type { Claim } from './claims.ts';
import type { Folder } from './folders.ts';

/** A name in a folder, whatever its capitals and composition. */
export interface Slot {
  /** How many entries on disk hold it and are not going away. */
  held: number;
  claims: Claim[];
}

/** Who holds and who wants each name. */
export class Slots {
  readonly #folders = new Map<Folder, Map<string, Slot>>();

  at(folder: Folder, name: string): Slot {
    let slots = this.#folders.get(folder);
    if (!slots) {
      slots = new Map();
      this.#folders.set(folder, slots);
    }
    const key = nameKey(name);
    let slot = slots.get(key);
    if (!slot) {
      slot = { held: folder.holders(key), claims: [] };
      slots.set(key, slot);
    }
    return slot;
  }
}
