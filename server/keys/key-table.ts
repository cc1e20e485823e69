import { type Global, type Memory, newTableInstance } from '../kernel/instance.ts';
import { collectDroppedShared } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { KeyBatch } from './key-batch.ts';

/** With fewer, more searches go on past a full bucket, and miss the cache again. */
const SLOTS_PER_KEY = 2;
const FULLEST = 0.8;
const LEAST_SLOTS = 16;
const BUCKET_SLOTS = 4;
/** WebAssembly has 4 GB, and a slot needs some bits for the hash. */
const MOST_BYTES = 2 * 2 ** 30;
/** Between the arena's end and a batch that is copied in after it. */
const GAP_WORDS = 16;
export const MATCH_WORDS = 3;
const PAGE_BYTES = 65_536;

export interface TableExports
  extends Record<'keyCount' | 'nextEntry' | 'isFull' | 'GUEST_TRAY' | 'GUEST_TRAY_BYTES', Global> {
  memory: Memory;
  layOut(mostSlots: number, entryBits: number): number;
  visit(capacity: number): void;
  clear(): void;
  resize(capacity: number, hashMask: number): void;
  find(start: number, end: number): number;
  add(start: number, end: number, mostKeys: number, mostEntry: number, remembersLast: boolean): number;
}

/** `record` is where a key begins in the batch's words. The rest is the origin of the equal key that is held. */
export type OnMatch = (record: number, owner: number, sheetRow: number) => void;

/** What another thread needs to look keys up in a `KeyTable`, to which nothing is added meanwhile. */
export interface LentTable {
  memory: Memory;
  mostSlots: number;
  entryBits: number;
  capacity: number;
}

export interface Adding {
  /** Whether a held key names the first row that had it, or the latest. */
  remembers?: 'first' | 'last';
  onMatch?: OnMatch;
  onNoRoom(record: number): void;
}

/**
 * An exact set of keys, each with the file and row that it came from: a hash finds a candidate and the bytes decide.
 * The probing is in `kernel/assembly/table.ts`; this class keeps it within the memory budget.
 */
export class KeyTable {
  readonly #budget: MemoryBudget;
  readonly #mostSlots: number;
  readonly #mostEntry: number;
  readonly #arena: number;
  #table: TableExports | undefined = newTableInstance<TableExports>();
  #capacity = 0;
  // Memory that was once written stays in use, whatever the table holds now.
  #slotsWritten = 0;
  #wordsWritten = 0;

  constructor(budget: MemoryBudget) {
    const bytes = Math.min(budget.bytes, MOST_BYTES);
    this.#budget = budget;
    this.#mostSlots = Math.max(LEAST_SLOTS, Math.floor((bytes * 0.3) / 4));
    this.#mostEntry = Math.max(1, Math.ceil(bytes / 4) - 1);
    this.#arena = this.#exports.layOut(this.#mostSlots, this.#entryBits);
    this.reset(0);
  }

  /** What the keys that it holds need, with their share of the slots. */
  get keyBytes(): number {
    const { nextEntry, keyCount } = this.#exports;
    return (nextEntry.value + keyCount.value / FULLEST) * 4;
  }

  /** Empties the table, and sizes it for about this many keys. */
  reset(expectedKeys: number): void {
    const affordable = Math.max(this.#slotsWritten, ((this.#budget.available + this.#heldBytes) * 0.2) / 4);
    this.#exports.clear();
    this.#resize(Math.min(expectedKeys * SLOTS_PER_KEY, affordable), 0);
  }

  find(keys: KeyBatch, onMatch: OnMatch): void {
    const matches = this.#probe(keys, this.#exports.find);
    for (let at = 0; at < matches.length; at += MATCH_WORDS) onMatch(matches[at], matches[at + 1], matches[at + 2]);
  }

  /** Adds the keys that are new. The first always fits, or a spill could never end. */
  add(keys: KeyBatch, { remembers, onMatch, onNoRoom }: Adding): void {
    const { keyCount, isFull } = this.#exports;
    const wanted = keyCount.value + keys.count;
    if (wanted > this.#capacity * FULLEST && !isFull.value) {
      const affordable = this.#slotsWritten + this.#budget.available / 8;
      const capacity = Math.min(Math.max(this.#capacity * 2, wanted * SLOTS_PER_KEY), affordable, this.#mostSlots);
      if (capacity > this.#capacity * 1.2) this.#resize(capacity, keys.hashMask);
    }
    const mostEntry = Math.min(this.#mostEntry, this.#wordsWritten + Math.floor(this.#budget.available / 4));
    const mostKeys = Math.floor(this.#capacity * FULLEST);
    const matches = this.#probe(keys, (start, end) =>
      this.#exports.add(start, end, mostKeys, Math.max(1, mostEntry), remembers === 'last'),
    );
    this.#account(this.#capacity, this.#exports.nextEntry.value);
    for (let at = 0; at < matches.length; at += MATCH_WORDS) {
      if (matches[at + 2] === 0) onNoRoom(matches[at]);
      else onMatch?.(matches[at], matches[at + 1], matches[at + 2]);
    }
  }

  /** For a `TableGuest`. */
  lend(): LentTable {
    const { memory } = this.#exports;
    return { memory, mostSlots: this.#mostSlots, entryBits: this.#entryBits, capacity: this.#capacity };
  }

  /** Gives the memory back. The table cannot be used after this. */
  release(): void {
    const bytes = this.#heldBytes;
    this.#table = undefined;
    this.#budget.giveBack(bytes);
    this.#slotsWritten = 0;
    this.#wordsWritten = 0;
    collectDroppedShared(bytes + PAGE_BYTES);
  }

  get #exports(): TableExports {
    if (!this.#table) throw new Error('The key table was released');
    return this.#table;
  }

  get #entryBits(): number {
    return 32 - Math.clz32(this.#mostEntry);
  }

  get #heldBytes(): number {
    return (this.#slotsWritten + this.#wordsWritten) * 4;
  }

  /** The memory, grown to at least this many words. Pages cost nothing until they are written. */
  #words(length: number): Uint32Array {
    const { memory } = this.#exports;
    const missing = length * 4 - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil((missing + Math.min(this.#heldBytes, 2 ** 25)) / PAGE_BYTES));
    return new Uint32Array(memory.buffer);
  }

  #resize(capacity: number, hashMask: number): void {
    const slots = Math.max(LEAST_SLOTS, Math.min(capacity, this.#mostSlots));
    this.#capacity = slots - (slots % BUCKET_SLOTS);
    this.#words(this.#arena + GAP_WORDS);
    this.#exports.resize(this.#capacity, hashMask);
    this.#account(this.#capacity, 0);
  }

  #probe(keys: KeyBatch, probe: TableExports['find']): Uint32Array {
    // Even, since shared memory is otherwise copied byte by byte.
    const start = Math.ceil((this.#arena + this.#exports.nextEntry.value + GAP_WORDS) / 2) * 2;
    const end = start + keys.starts[keys.count];
    const words = this.#words(end + keys.count * MATCH_WORDS + GAP_WORDS);
    words.set(new Uint32Array(keys.words.buffer, 0, end - start), start);
    return words.subarray(end, end + probe(start, end) * MATCH_WORDS);
  }

  #account(slots: number, words: number): void {
    this.#budget.giveBack(this.#heldBytes);
    this.#slotsWritten = Math.max(this.#slotsWritten, slots);
    this.#wordsWritten = Math.max(this.#wordsWritten, words);
    this.#budget.take(this.#heldBytes);
  }
}
