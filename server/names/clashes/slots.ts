import { Column } from '../../work/shelf/columns.ts';
import type { NamesOnDisk } from '../names-on-disk.ts';
import type { Claim, Party } from './claims.ts';

/** How many hold each name once every party that is not blocked has left its old ones. */
export class Slots {
  readonly #names: NamesOnDisk;
  readonly #changes = new Column();

  constructor(names: NamesOnDisk, parties: Iterable<Party>) {
    this.#names = names;
    for (const party of parties) {
      if (!party.blocked) for (const slot of this.oldOf(party)) this.#changes.add(slot, -1);
    }
  }

  wantedBy({ folder, name }: Claim): number {
    return this.#names.slotOf(folder, name);
  }

  oldOf({ leaves, claims }: Party): number[] {
    return leaves === undefined ? [] : claims.map(({ oldName }) => this.#names.slotOf(leaves, oldName));
  }

  held(slot: number): number {
    return this.#names.holders(slot) + this.#changes.at(slot);
  }

  /** Returns how many hold it now. */
  hold(slot: number): number {
    this.#changes.add(slot, 1);
    return this.held(slot);
  }
}
