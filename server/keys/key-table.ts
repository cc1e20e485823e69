import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import { BYTE_LENGTH, HASH, type KeyBatch, OWNER, SHEET_ROW } from './key-batch.ts';

/** In `keys.found`: the key was not in the table. Any positive number is the entry that holds it. */
export const NEW = 0;
/** In `keys.found`: the key was not in the table, and did not fit. */
export const NO_ROOM = -1;

const SLOT_BYTES = 8;
const FULLEST = 0.8;
const SMALL_ARENA_WORDS = 1 << 14;
const MOST_ARENA_WORDS = 2 ** 30;
/** Slots are touched this many at a time before they are used, so that the cache misses overlap. */
const LOOK_AHEAD = 128;

/**
 * An exact set of keys, each with the file and row that it came from: a hash finds a candidate and the bytes decide.
 * Slots hold a hash and an entry; an entry is a place in the arena, which holds key records from `OWNER` on.
 */
export class KeyTable {
  count = 0;
  /** Once one key has found no room no other is added, so that each key's first row is the one that is kept. */
  isFull = false;
  /** Written only so that the compiler keeps the reads that warm the cache. */
  touched = 0;

  readonly #budget: MemoryBudget;
  #slots = new Int32Array(0);
  #capacity = 0;
  #arena = new Int32Array(SMALL_ARENA_WORDS);
  #used = 1;
  #mostUsed = 1;
  #heldBytes = 0;

  constructor(budget: MemoryBudget) {
    this.#budget = budget;
    this.reset(0);
  }

  get bytes(): number {
    return this.#heldBytes;
  }

  ownerOf(entry: number): number {
    return this.#arena[entry];
  }

  sheetRowOf(entry: number): number {
    return this.#arena[entry + SHEET_ROW - OWNER];
  }

  /** Empties the table, and sizes it for about this many keys. */
  reset(expectedKeys: number): void {
    const affordable = ((this.#budget.available + this.#heldBytes) * 0.3) / SLOT_BYTES;
    this.#capacity = Math.ceil(Math.max(16, Math.min(expectedKeys * 1.6, affordable)));
    if (this.#capacity * 2 > this.#slots.length) this.#replaceSlots(new Int32Array(this.#capacity * 2));
    else this.#slots.fill(0, 0, this.#capacity * 2);
    this.count = 0;
    this.#used = 1;
    this.isFull = false;
    this.#settleAccount();
  }

  /** Fills `keys.found`. */
  find(keys: KeyBatch): void {
    const { words, starts, found, count } = keys;
    for (let index = 0; index < count; index++) {
      if (index % LOOK_AHEAD === 0) this.#lookAhead(keys, index);
      found[index] = this.#slots[this.#slotOf(words, starts[index], starts[index + 1]) + 1];
    }
  }

  /** Adds the keys that are new, and fills `keys.found`. With `last`, an entry names the latest row with its key. */
  add(keys: KeyBatch, remembers: 'first' | 'last' = 'first'): void {
    const { words, starts, found, count } = keys;
    const limit = this.#makeRoom(keys);
    const slots = this.#slots;
    const arena = this.#arena;
    const mostKeys = Math.floor(this.#capacity * FULLEST);
    for (let index = 0; index < count; index++) {
      if (index % LOOK_AHEAD === 0) this.#lookAhead(keys, index);
      const start = starts[index];
      const end = starts[index + 1];
      const slot = this.#slotOf(words, start, end);
      const entry = slots[slot + 1];
      found[index] = entry;
      if (entry !== NEW) {
        if (remembers === 'first') continue;
        arena[entry] = words[start + OWNER];
        arena[entry + SHEET_ROW - OWNER] = words[start + SHEET_ROW];
      } else if (this.isFull || this.count === mostKeys || this.#used + end - start > limit) {
        this.isFull = true;
        found[index] = NO_ROOM;
      } else {
        let used = this.#used;
        slots[slot] = words[start + HASH];
        slots[slot + 1] = used;
        for (let at = start + OWNER; at < end; at++) arena[used++] = words[at];
        this.#used = used;
        this.count++;
      }
    }
    this.#settleAccount();
  }

  /** Gives the memory back. The table cannot be used after this. */
  release(): void {
    this.#arena = new Int32Array(0);
    this.#slots = new Int32Array(0);
    this.#budget.giveBack(this.#heldBytes);
    collectDropped(this.#heldBytes);
    this.#heldBytes = 0;
  }

  /** The high bits choose the slot, since a spill's partition has used the low ones. */
  #home(hash: number): number {
    return (((hash >>> 0) * this.#capacity) / 2 ** 32) << 1;
  }

  /** The slot that holds the record's key, or the empty one where it belongs. */
  #slotOf(words: Int32Array, start: number, end: number): number {
    const slots = this.#slots;
    const arena = this.#arena;
    const hash = words[start + HASH];
    for (let slot = this.#home(hash); ; slot = slot + 2 === this.#capacity * 2 ? 0 : slot + 2) {
      const entry = slots[slot + 1];
      if (entry === NEW) return slot;
      if (slots[slot] !== hash) continue;
      const shift = entry - OWNER - start;
      let at = start + BYTE_LENGTH;
      while (at < end && words[at] === arena[at + shift]) at++;
      if (at === end) return slot;
    }
  }

  #lookAhead({ words, starts, count }: KeyBatch, from: number): void {
    const slots = this.#slots;
    const to = Math.min(from + LOOK_AHEAD, count);
    let touched = 0;
    for (let index = from; index < to; index++) touched |= slots[this.#home(words[starts[index] + HASH]) + 1];
    this.touched = touched;
  }

  /** Grows for a batch as far as the budget allows, and returns how many words of the arena may be used. */
  #makeRoom(keys: KeyBatch): number {
    const wantedCapacity = Math.ceil(Math.max(this.#capacity * 1.5, (this.count + keys.count) * 1.6));
    const isCrowded = this.count + keys.count > this.#capacity * FULLEST;
    if (isCrowded && !this.isFull && wantedCapacity * SLOT_BYTES < this.#budget.available / 2) {
      this.#rehash(wantedCapacity);
    }
    // One key always fits, or a spill could never end.
    const least = this.count === 0 && keys.count > 0 ? 1 + keys.starts[1] : 0;
    const limit = Math.max(least, Math.min(this.#mostUsed + Math.floor(this.#budget.available / 4), MOST_ARENA_WORDS));
    const wanted = Math.min(limit, this.#used + keys.starts[keys.count]);
    if (wanted > this.#arena.length && (least > 0 || this.#arena.length === SMALL_ARENA_WORDS)) {
      // All at once and never copied again: pages cost nothing until they are written.
      const arena = new Int32Array(Math.max(wanted, Math.min(this.#budget.bytes / 4, MOST_ARENA_WORDS)));
      arena.set(this.#arena.subarray(0, this.#used));
      this.#arena = arena;
    }
    return Math.min(limit, this.#arena.length);
  }

  #rehash(capacity: number): void {
    const slots = new Int32Array(capacity * 2);
    const oldEnd = this.#capacity * 2;
    this.#capacity = capacity;
    for (let old = 0; old < oldEnd; old += 2) {
      if (this.#slots[old + 1] === NEW) continue;
      let slot = this.#home(this.#slots[old]);
      while (slots[slot + 1] !== NEW) slot = (slot + 2) % slots.length;
      slots[slot] = this.#slots[old];
      slots[slot + 1] = this.#slots[old + 1];
    }
    this.#replaceSlots(slots);
    this.#settleAccount();
  }

  #replaceSlots(slots: Int32Array<ArrayBuffer>): void {
    const dropped = this.#slots.byteLength;
    this.#slots = slots;
    collectDropped(dropped);
  }

  #settleAccount(): void {
    this.#mostUsed = Math.max(this.#mostUsed, this.#used);
    this.#budget.giveBack(this.#heldBytes);
    this.#heldBytes = this.#slots.byteLength + this.#mostUsed * 4;
    this.#budget.take(this.#heldBytes);
  }
}
