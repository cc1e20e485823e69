import type { DiskTexts } from './disk-texts.ts';
import { type Sequence, sequence, upTo } from './sequence.ts';
import type { Room } from './shelf.ts';

const ITEMS_PER_WEIGHING = 256;
/** Objects take more than their JSON, and garbage gathers around them. */
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_ITEM = 64;

/** How an item that is not plain data becomes plain data, and back. */
export interface Packing<Item> {
  pack(item: Item): unknown;
  unpack(packed: never): Item;
}

const AS_IT_IS: Packing<unknown> = { pack: (item) => item, unpack: (packed) => packed };

/**
 * A list that is an array while there is room in memory, and after that lines of JSON on disk. There, `at` gives a copy,
 * so change an item only within `editing` or `editingBatches`, or else `set` it afterwards.
 */
export class ShelfList<Item> implements Sequence<Item> {
  length = 0;
  readonly #room: Room;
  readonly #packing: Packing<Item>;
  #items: Item[] = [];
  #texts: DiskTexts | undefined;
  #heldBytes = 0;

  constructor(room: Room, packing = AS_IT_IS as Packing<Item>) {
    this.#room = room;
    this.#packing = packing;
  }

  at(number: number): Item {
    return this.#texts ? this.#itemOf(this.#texts.at(number)) : this.#items[number];
  }

  /** Returns the item's number. */
  push(item: Item): number {
    if (!this.#texts && this.length % ITEMS_PER_WEIGHING === 0) this.#makeRoom(item);
    this.set(this.length, item);
    return this.length++;
  }

  pushAll(items: Iterable<Item>): this {
    for (const item of items) this.push(item);
    return this;
  }

  set(number: number, item: Item): void {
    if (this.#texts) this.#texts.set(number, this.#textOf(item));
    else this.#items[number] = item;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#texts ? sequence(this.length, (number) => this.at(number))[Symbol.iterator]() : this.#items.values();
  }

  /** All the items, or these. What the loop's body does to one is kept, however the loop ends. */
  editing(numbers?: number[]): IterableIterator<Item> {
    return this.#texts || numbers ? this.#editingEach(numbers) : this.#items.values();
  }

  /** Like `editing`, for work that needs several items at once. */
  *editingBatches(size: number, numbers?: number[]): Generator<Item[]> {
    const { length } = numbers ?? this;
    for (let start = 0; start < length; start += size) {
      const texts = this.#texts;
      if (!texts && !numbers) {
        yield this.#items.slice(start, start + size);
        continue;
      }
      const batch = numbers?.slice(start, start + size) ?? upTo(Math.min(size, length - start)).map((at) => start + at);
      if (!texts) {
        yield batch.map((number) => this.#items[number]);
        continue;
      }
      const before = batch.map((number) => texts.at(number));
      const items = before.map((text) => this.#itemOf(text));
      try {
        yield items;
      } finally {
        items.forEach((item, at) => {
          const text = this.#textOf(item);
          if (text !== before[at]) texts.set(batch[at], text);
        });
      }
    }
  }

  *#editingEach(numbers: number[] | undefined): Generator<Item> {
    for (const [item] of this.editingBatches(1, numbers)) yield item;
  }

  #textOf(item: Item): string {
    return JSON.stringify(this.#packing.pack(item));
  }

  #itemOf(text: string): Item {
    return this.#packing.unpack(JSON.parse(text) as never);
  }

  /** One item stands for those that follow it. */
  #makeRoom(item: Item): void {
    const bytes = (BYTES_PER_ITEM + this.#textOf(item).length * BYTES_PER_CHARACTER) * ITEMS_PER_WEIGHING;
    if (this.#room.hold(bytes)) {
      this.#heldBytes += bytes;
      return;
    }
    const texts = this.#room.newTexts();
    for (const [number, held] of this.#items.entries()) texts.set(number, this.#textOf(held));
    [this.#texts, this.#items] = [texts, []];
    this.#room.free(this.#heldBytes);
  }
}
