import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import { newShare } from '../work/progress-share.ts';
import type { Scratch } from '../work/scratch.ts';
import { compareKeys, KEY_AT, recordEnd, valueIn, viewOf } from './sort-records.ts';
import { SortedRuns } from './sorted-runs.ts';

const SMALL_ARENA_BYTES = 64 * 1024;
const MOST_ARENA_BYTES = 2 ** 30;
/** What sorting costs for each record beyond its bytes: its place in the order, and V8's two working copies. */
const ORDER_BYTES = 32;
/** For the bar: ordering records, beside reading as many bytes. */
const ORDER_WEIGHT = 1 / 4;
const COMPARISONS_PER_REPORT = 250_000;

/** A stable sort of any number of values by keys of bytes. What does not fit in memory is sorted in runs on disk. */
export class Sorter {
  /** How many values it was given. */
  length = 0;
  readonly #budget: MemoryBudget;
  readonly #progress: Progress;
  readonly #runs: SortedRuns;
  readonly #allowance: number;
  #arena: Buffer = Buffer.alloc(0);
  #view = viewOf(this.#arena);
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

  /** `key` holds a byte in each character. The value is the parts, one after another. */
  add(key: string, ...parts: Uint8Array[]): void {
    const keyBytes = (key.length + 3) & ~3;
    const valueBytes = parts.reduce((sum, part) => sum + part.length, 0);
    const size = KEY_AT + keyBytes + valueBytes;
    if (this.#count > 0 && this.#used + size + this.#count * ORDER_BYTES > this.#allowance) this.#spillRun();
    if (this.#used + size > this.#arena.length) this.#grow(this.#used + size);
    let at = this.#used;
    this.#view.setUint32(at, keyBytes);
    this.#view.setUint32(at + 4, valueBytes);
    at += KEY_AT;
    for (let index = 0; index < keyBytes; index++) this.#arena[at++] = index < key.length ? key.charCodeAt(index) : 0;
    for (const part of parts) {
      this.#arena.set(part, at);
      at += part.length;
    }
    this.#used = at;
    this.#count++;
    this.length++;
  }

  /** The values in order. Each is good only until the next is asked for. */
  *sorted(): Generator<Buffer> {
    if (this.#runs.isEmpty) {
      for (const record of this.#recordsInOrder()) yield valueIn(record);
      return;
    }
    this.#spillRun();
    this.#dropArena();
    for (const record of this.#runs.merged(this.#allowance)) yield valueIn(record);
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

  #order(): Uint32Array {
    const view = this.#view;
    const order = new Uint32Array(this.#count);
    for (let index = 0, at = 0; index < order.length; index++, at = recordEnd(view, at)) order[index] = at;
    const share = newShare(this.#progress, Math.floor(this.#used * ORDER_WEIGHT));
    share.expect(order.length * Math.log2(order.length + 1));
    let comparisons = 0;
    order.sort((a, b) => {
      if (++comparisons % COMPARISONS_PER_REPORT === 0) share.advance(COMPARISONS_PER_REPORT);
      return compareKeys(view, a, view, b) || a - b;
    });
    share.finish();
    return order;
  }

  *#recordsInOrder(): Generator<Buffer> {
    for (const at of this.#order()) yield this.#arena.subarray(at, recordEnd(this.#view, at));
  }

  #spillRun(): void {
    this.#runs.add(this.#recordsInOrder());
    this.#used = 0;
    this.#count = 0;
  }
}
