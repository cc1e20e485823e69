import { collectDropped, collectDroppedSoon, collectLeftovers } from '../garbage.ts';
import type { MemoryBudget } from '../memory-budget.ts';
import type { Scratch } from '../scratch.ts';
import { DiskTexts } from './disk-texts.ts';
import { Numbering } from './numbering.ts';
import { type Packing, ShelfList } from './shelf-list.ts';

/** What a list needs of its shelf. */
export type Room = Pick<Shelf, 'hold' | 'free' | 'newTexts'>;

/** Where one task keeps what it knows of each file: in memory as far as its share of the budget goes, then on disk. */
export class Shelf {
  readonly scratch: Scratch;
  readonly budget: MemoryBudget;
  readonly #mostBytes: number;
  readonly #onDisk: DiskTexts[] = [];
  #heldBytes = 0;

  /** `share` is the part of the budget that it may take. Call `clear` when done. */
  constructor(scratch: Scratch, budget: MemoryBudget, share: number) {
    this.scratch = scratch;
    this.budget = budget;
    this.#mostBytes = budget.bytes * share;
    collectLeftovers(this.#mostBytes);
  }

  list<Item>(packing?: Packing<Item>): ShelfList<Item> {
    return new ShelfList(this, packing);
  }

  numbering(): Numbering {
    return new Numbering(this.list());
  }

  /** Takes memory from the budget, or returns false. */
  hold(bytes: number): boolean {
    if (this.#heldBytes + bytes > this.#mostBytes || bytes > this.budget.available) return false;
    this.#setHeld(this.#heldBytes + bytes);
    return true;
  }

  /** Gives back memory whose objects have been dropped. */
  free(bytes: number): void {
    collectDropped(bytes);
    this.#setHeld(this.#heldBytes - bytes);
  }

  newTexts(): DiskTexts {
    const texts = new DiskTexts(() => this.scratch.newFile('shelf'));
    this.#onDisk.push(texts);
    return texts;
  }

  clear(): void {
    for (const texts of this.#onDisk.splice(0)) texts.remove();
    collectDroppedSoon(this.#heldBytes);
    this.#setHeld(0);
  }

  /** As one sum, since the budget rounds each amount up. */
  #setHeld(bytes: number): void {
    this.budget.giveBack(this.#heldBytes);
    this.budget.take(bytes);
    this.#heldBytes = bytes;
  }
}

/** For a task that reads no rows, and so has little else to spend the budget on. */
export const FILES_SHARE = 1 / 2;

export async function withShelf<Result>(
  shelf: Shelf,
  work: (shelf: Shelf) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(shelf);
  } finally {
    shelf.clear();
  }
}
