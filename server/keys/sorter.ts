import { ByteBuilder, copyBytes, viewOf } from '../work/byte-builder.ts';
import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import { newShare } from '../work/progress-share.ts';
import type { Scratch } from '../work/scratch.ts';
import { sortRecords } from './radix-sort.ts';
import { KEY_AT, type RecordCursor, recordEnd, valueStart } from './sort-records.ts';
import { SortedRuns } from './sorted-runs.ts';

const SMALL_ARENA_BYTES = 64 * 1024;
const MOST_ARENA_BYTES = 2 ** 30;
/** What sorting costs for each record beyond its bytes: its offset and a word of its key, twice. */
const ORDER_BYTES = 16;
/** For the bar: ordering records, beside reading as many bytes. */
const ORDER_WEIGHT = 1 / 4;
const READ_AHEAD = 64;

class OrderedRecords implements RecordCursor {
  at = 0;
  /** Of no use, but reading ahead makes the processor fetch many records at once. */
  fetched = 0;
  readonly view: DataView;
  readonly #order: Uint32Array;
  #index = 0;

  constructor(view: DataView, order: Uint32Array) {
    this.view = view;
    this.#order = order;
  }

  next(): boolean {
    const order = this.#order;
    if (this.#index % READ_AHEAD === 0) {
      const last = this.view.byteLength - 1;
      for (let index = this.#index; index < Math.min(this.#index + READ_AHEAD, order.length); index++) {
        for (let line = 0; line <= 128; line += 64)
          this.fetched ^= this.view.getUint8(Math.min(order[index] + line, last));
      }
    }
    if (this.#index === order.length) return false;
    this.at = order[this.#index++];
    return true;
  }
}

/**
 * A stable sort of any number of values by keys of bytes, none of which may be another with zeros after it. What does
 * not fit in memory is sorted in runs on disk.
 */
export class Sorter {
  /** How many values it was given. */
  length = 0;
  readonly #budget: MemoryBudget;
  readonly #progress: Progress;
  readonly #runs: SortedRuns;
  readonly #allowance: number;
  #arena: Buffer = Buffer.alloc(0);
  #view = viewOf(this.#arena);
  readonly #key = new ByteBuilder();
  #used = 0;
  #count = 0;

  /** It takes half of the memory that is free. Call `remove` when done. */
  constructor(tools: { budget: MemoryBudget; scratch: Scratch; progress: Progress }) {
    this.#budget = tools.budget;
    this.#progress = tools.progress;
    this.#runs = new SortedRuns(tools.scratch, tools.progress);
    this.#allowance = Math.min(Math.floor(tools.budget.available / 2), MOST_ARENA_BYTES);
    tools.budget.take(this.#allowance);
  }

  /** Where `place` makes room. */
  get view(): DataView {
    return this.#view;
  }

  /** Adds a key, and returns where in `view` its value is to be written. */
  place(key: ByteBuilder, valueBytes: number): number {
    const keyBytes = (key.length + 3) & ~3;
    const size = KEY_AT + keyBytes + valueBytes;
    if (this.#count > 0 && this.#used + size + this.#count * ORDER_BYTES > this.#allowance) this.#spillRun();
    if (this.#used + size > this.#arena.length) this.#grow(this.#used + size);
    const view = this.#view;
    const at = this.#used;
    view.setUint32(at + KEY_AT + keyBytes - 4, 0);
    view.setUint32(at, keyBytes);
    view.setUint32(at + 4, valueBytes);
    copyBytes(key.view, 0, key.length, view, at + KEY_AT);
    this.#used += size;
    this.#count++;
    this.length++;
    return at + KEY_AT + keyBytes;
  }

  /** `key` holds a byte in each character. The value is the parts, one after another. */
  add(key: string, ...parts: Uint8Array[]): void {
    this.#key.length = 0;
    this.#key.addLatin1(key);
    let at = this.place(
      this.#key,
      parts.reduce((sum, part) => sum + part.length, 0),
    );
    for (const part of parts) {
      this.#arena.set(part, at);
      at += part.length;
    }
  }

  /** Call it once, after the last value. */
  records(): RecordCursor {
    if (this.#runs.isEmpty) return this.#recordsInMemory();
    this.#spillRun();
    this.#dropArena();
    return this.#runs.merged(this.#allowance);
  }

  /** The values in order. Each is good only until the next is asked for. */
  *sorted(): Generator<Buffer> {
    for (const records = this.records(); records.next(); ) {
      const { view, at } = records;
      yield Buffer.from(view.buffer, view.byteOffset + valueStart(view, at), view.getUint32(at + 4));
    }
  }

  remove(): void {
    this.#dropArena();
    this.#budget.giveBack(this.#allowance);
    this.#runs.remove();
  }

  /** Small for small files; otherwise all at once, since pages cost nothing until they are written. */
  #grow(least: number): void {
    const arena = Buffer.allocUnsafeSlow(
      Math.max(least, least <= SMALL_ARENA_BYTES ? SMALL_ARENA_BYTES : this.#allowance),
    );
    this.#arena.copy(arena, 0, 0, this.#used);
    this.#arena = arena;
    this.#view = viewOf(arena);
  }

  #dropArena(): void {
    const touched = this.#runs.isEmpty ? this.#used : this.#arena.length;
    this.#arena = Buffer.alloc(0);
    this.#view = viewOf(this.#arena);
    collectDropped(touched);
  }

  #recordsInMemory(): RecordCursor {
    const view = this.#view;
    const order = new Uint32Array(this.#count);
    for (let index = 0, at = 0; index < order.length; index++, at = recordEnd(view, at)) order[index] = at;
    const share = newShare(this.#progress, Math.floor(this.#used * ORDER_WEIGHT));
    share.expect(order.length);
    let placed = 0;
    sortRecords(view, order, (place) => {
      share.advance(place - placed);
      placed = place;
    });
    share.finish();
    return new OrderedRecords(view, order);
  }

  #spillRun(): void {
    this.#runs.add(this.#recordsInMemory());
    this.#used = 0;
    this.#count = 0;
  }
}
