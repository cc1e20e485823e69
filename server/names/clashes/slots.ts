import type { NamesOnDisk, Slot } from '../names-on-disk.ts';
import type { Claim, Party } from './claims.ts';

/** How many hold each name once every party that is not blocked has left its old ones. */
export class Slots {
  readonly #names: NamesOnDisk;
  readonly #holders = new Map<Slot, number>();

  constructor(names: NamesOnDisk, parties: Party[]) {
    this.#names = names;
    for (const party of parties) {
      if (!party.blocked) for (const slot of this.oldOf(party)) this.#holders.set(slot, this.held(slot) - 1);
    }
  }

  wantedBy({ folder, name }: Claim): Slot {
    return this.#names.slotOf(folder.location, name);
  }

  oldOf({ leaves, claims }: Party): Slot[] {
    return leaves ? claims.map(({ oldName }) => this.#names.slotOf(leaves.location, oldName)) : [];
  }

  held(slot: Slot): number {
    return this.#holders.get(slot) ?? slot.holders;
  }

  /** Returns how many hold it now. */
  hold(slot: Slot): number {
    this.#holders.set(slot, this.held(slot) + 1);
    return this.held(slot);
  }
}
