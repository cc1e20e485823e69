import { type Memory, newInstance } from '../kernel/instance.ts';
import { endOfRecord, HASH } from './key-batch.ts';

interface Exports {
  memory: Memory;
  reserve(end: number): void;
  setParts(count: number, pieceBytes: number): void;
  pieceAt(part: number): number;
  deal(bytes: number): number;
}

/** The records are good only until it returns. */
export type OnPiece = (part: number, records: Int32Array, keyCount: number) => void;

/** Gathers key records into a piece for each part, by their hash. The loop is in `kernel/assembly/deal.ts`. */
export class Dealer {
  readonly #kernel = newInstance<Exports>({ onFull: (part) => this.#flush(part) });
  readonly #parts: number;
  readonly #pieceWords: number;
  readonly #onPiece: OnPiece;
  readonly #words: Int32Array;

  /** `parts` is a power of two. */
  constructor(parts: number, pieceWords: number, onPiece: OnPiece) {
    this.#parts = parts;
    this.#pieceWords = pieceWords;
    this.#onPiece = onPiece;
    this.#kernel.setParts(parts, pieceWords * 4);
    this.#kernel.reserve(this.#kernel.pieceAt(parts + 1));
    this.#words = new Int32Array(this.#kernel.memory.buffer);
  }

  /** Deals the records that lie from one word up to another. */
  deal(words: Int32Array, start: number, end: number): void {
    const tray = this.#kernel.pieceAt(this.#parts) / 4;
    for (let at = start; at < end; ) {
      const length = Math.min(end - at, this.#pieceWords);
      this.#words.set(words.subarray(at, at + length), tray);
      at += this.#kernel.deal(length * 4) / 4 || this.#passOn(words, at);
    }
  }

  flushAll(): void {
    for (let part = 0; part < this.#parts; part++) this.#flush(part);
  }

  /** A record that is longer than a piece is one by itself. Returns its words. */
  #passOn(words: Int32Array, start: number): number {
    const end = endOfRecord(words, start);
    const part = words[start + HASH] & (this.#parts - 1);
    this.#flush(part);
    this.#onPiece(part, words.subarray(start, end), 1);
    return end - start;
  }

  #flush(part: number): void {
    const tally = this.#words.subarray(part * 2, part * 2 + 2);
    const [bytes, keyCount] = tally;
    const start = this.#kernel.pieceAt(part) / 4;
    if (keyCount > 0) this.#onPiece(part, this.#words.subarray(start, start + bytes / 4), keyCount);
    tally.fill(0);
  }
}
