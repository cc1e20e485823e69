import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';
import { type Piece, Spool } from '../work/spool.ts';

// A record is the key's length, the value's length, the key padded with zeros to whole words, and the value.
const KEY_AT = 8;
const PIECE_BYTES = 64 * 1024;
const MOST_ARENA_BYTES = 2 ** 30;
/** What sorting costs for each record beyond its bytes: its place in the order, and V8's two working copies. */
const ORDER_BYTES = 32;

/** Sorted records on disk, and the place that the merge has reached in them. */
interface Run {
  number: number;
  pieces: Piece[];
  nextPiece: number;
  bytes: Buffer;
  view: DataView;
  at: number;
  end: number;
}

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const valueStart = (view: DataView, at: number): number => at + KEY_AT + view.getUint32(at);
const recordEnd = (view: DataView, at: number): number => valueStart(view, at) + view.getUint32(at + 4);

function compareKeys(a: DataView, aAt: number, b: DataView, bAt: number): number {
  const shorter = Math.min(a.getUint32(aAt), b.getUint32(bAt));
  for (let at = KEY_AT; at < KEY_AT + shorter; at += 4) {
    const difference = a.getUint32(aAt + at) - b.getUint32(bAt + at);
    if (difference !== 0) return difference;
  }
  return a.getUint32(aAt) - b.getUint32(bAt);
}

const comesBefore = (a: Run, b: Run): boolean => (compareKeys(a.view, a.at, b.view, b.at) || a.number - b.number) < 0;

/** A stable sort of any number of values by keys of bytes. What does not fit in memory is sorted in runs on disk. */
export class Sorter {
  readonly #budget: MemoryBudget;
  readonly #progress: Progress;
  readonly #spool: Spool;
  readonly #runs: Piece[][] = [];
  readonly #allowance: number;
  #arena: Buffer = Buffer.alloc(0);
  #view = viewOf(this.#arena);
  #used = 0;
  #count = 0;

  /** It takes half of the memory that is free. Call `remove` when done. */
  constructor(tools: { budget: MemoryBudget; scratch: Scratch; progress: Progress }) {
    this.#budget = tools.budget;
    this.#progress = tools.progress;
    this.#spool = new Spool(() => tools.scratch.newFile('runs'));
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
  }

  /** The values in order. Each is good only until the next is asked for. */
  *sorted(): Generator<Buffer> {
    if (this.#runs.length === 0) {
      for (const at of this.#order()) yield this.#arena.subarray(valueStart(this.#view, at), recordEnd(this.#view, at));
      return;
    }
    this.#spillRun();
    this.#dropArena();
    yield* this.#merged();
  }

  remove(): void {
    this.#dropArena();
    this.#budget.giveBack(this.#allowance);
    this.#spool.remove();
  }

  /** Small for small files; otherwise all at once, since pages cost nothing until they are written. */
  #grow(least: number): void {
    const arena = Buffer.allocUnsafeSlow(Math.max(least, least <= PIECE_BYTES ? PIECE_BYTES : this.#allowance));
    this.#arena.copy(arena, 0, 0, this.#used);
    this.#arena = arena;
    this.#view = viewOf(arena);
  }

  #dropArena(): void {
    const touched = this.#runs.length > 0 ? this.#arena.length : this.#used;
    this.#arena = Buffer.alloc(0);
    this.#view = viewOf(this.#arena);
    collectDropped(touched);
  }

  #order(): Uint32Array {
    const view = this.#view;
    const order = new Uint32Array(this.#count);
    for (let index = 0, at = 0; index < order.length; index++, at = recordEnd(view, at)) order[index] = at;
    let comparisons = 0;
    return order.sort((a, b) => {
      if (++comparisons % 1_000_000 === 0) this.#progress.advance(0);
      return compareKeys(view, a, view, b) || a - b;
    });
  }

  #spillRun(): void {
    const pieces: Piece[] = [];
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    let filled = 0;
    for (const at of this.#order()) {
      const record = this.#arena.subarray(at, recordEnd(this.#view, at));
      if (filled > 0 && filled + record.length > PIECE_BYTES) {
        pieces.push(this.#spool.append(buffer.subarray(0, filled)));
        filled = 0;
      }
      if (record.length > PIECE_BYTES) pieces.push(this.#spool.append(record));
      else filled += record.copy(buffer, filled);
    }
    if (filled > 0) pieces.push(this.#spool.append(buffer.subarray(0, filled)));
    this.#runs.push(pieces);
    this.#used = 0;
    this.#count = 0;
  }

  /** Returns false at the end of the run. */
  #loadPiece(run: Run): boolean {
    const piece = run.pieces[run.nextPiece++];
    if (!piece) return false;
    if (run.bytes.length < piece.bytes) run.bytes = Buffer.allocUnsafe(piece.bytes);
    this.#spool.read(piece, run.bytes);
    Object.assign(run, { view: viewOf(run.bytes), at: 0, end: piece.bytes });
    return true;
  }

  *#merged(): Generator<Buffer> {
    const start = { bytes: this.#arena, view: this.#view, at: 0, end: 0, nextPiece: 0 };
    const heap = this.#runs
      .map((pieces, number): Run => ({ ...start, pieces, number }))
      .filter((run) => this.#loadPiece(run))
      .sort((a, b) => (comesBefore(a, b) ? -1 : 1));
    while (heap.length > 0) {
      const run = heap[0];
      const end = recordEnd(run.view, run.at);
      yield run.bytes.subarray(valueStart(run.view, run.at), end);
      run.at = end;
      if (end === run.end && !this.#loadPiece(run)) {
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      siftDown(heap);
    }
  }
}

function siftDown(heap: Run[]): void {
  for (let parent = 0, child = 1; child < heap.length; parent = child, child = child * 2 + 1) {
    if (child + 1 < heap.length && comesBefore(heap[child + 1], heap[child])) child++;
    if (!comesBefore(heap[child], heap[parent])) return;
    [heap[parent], heap[child]] = [heap[child], heap[parent]];
  }
}
