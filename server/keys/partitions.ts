import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Piece, Spool } from '../work/spool.ts';
import { BYTE_LENGTH, HASH, KEY, type KeyBatch, wordsFor } from './key-batch.ts';

const PIECE_WORDS = 16 * 1024;
const LEAST_PIECE_WORDS = 64;

/** Key records on disk, dealt into parts by their hash. Equal keys share a part, and keep their order there. */
export class Partitions {
  readonly count: number;
  readonly #spool: Spool;
  readonly #budget: MemoryBudget;
  readonly #pieces: Piece[][];
  readonly #keyCounts: Float64Array;
  readonly #filled: Int32Array;
  readonly #pieceWords: number;
  #buffers: Int32Array;

  /** `count` is a power of two. */
  constructor(count: number, spool: Spool, budget: MemoryBudget) {
    this.count = count;
    this.#spool = spool;
    this.#budget = budget;
    this.#pieces = Array.from({ length: count }, () => []);
    this.#keyCounts = new Float64Array(count);
    this.#filled = new Int32Array(count);
    this.#pieceWords = Math.max(LEAST_PIECE_WORDS, Math.min(PIECE_WORDS, Math.floor(budget.available / 8 / count)));
    this.#buffers = new Int32Array(count * this.#pieceWords);
    budget.take(this.#buffers.byteLength);
  }

  keysIn(part: number): number {
    return this.#keyCounts[part];
  }

  addAll(keys: KeyBatch): void {
    for (let index = 0; index < keys.count; index++) this.add(keys, keys.starts[index]);
  }

  /** Adds the record that begins at this word. */
  add({ words }: KeyBatch, start: number): void {
    const end = start + KEY + wordsFor(words[start + BYTE_LENGTH]);
    const part = words[start + HASH] & (this.count - 1);
    this.#keyCounts[part]++;
    if (this.#filled[part] + end - start > this.#pieceWords) {
      this.#flush(part);
      if (end - start > this.#pieceWords) {
        this.#pieces[part].push(this.#spool.append(words.subarray(start, end)));
        return;
      }
    }
    const buffers = this.#buffers;
    let to = part * this.#pieceWords + this.#filled[part];
    for (let at = start; at < end; at++) buffers[to++] = words[at];
    this.#filled[part] += end - start;
  }

  /** Call it once all keys are added, and before any are read. */
  finish(): void {
    for (let part = 0; part < this.count; part++) this.#flush(part);
    this.release();
  }

  release(): void {
    const bytes = this.#buffers.byteLength;
    this.#buffers = new Int32Array(0);
    this.#budget.giveBack(bytes);
    collectDropped(bytes);
  }

  /** Fills `keys` with the part's records, a piece at a time. */
  *read(part: number, keys: KeyBatch): Generator<KeyBatch> {
    for (const piece of this.#pieces[part]) {
      keys.reserve(piece.bytes);
      this.#spool.read(piece, keys.words);
      keys.adopt(piece.bytes / 4);
      yield keys;
    }
  }

  #flush(part: number): void {
    if (this.#filled[part] === 0) return;
    const start = part * this.#pieceWords;
    this.#pieces[part].push(this.#spool.append(this.#buffers.subarray(start, start + this.#filled[part])));
    this.#filled[part] = 0;
  }
}
