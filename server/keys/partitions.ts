import fs from 'node:fs';
import { readFully } from '../work/file-io.ts';
import { FileWriter } from '../work/file-writer.ts';
import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Piece } from '../work/spool.ts';
import { BYTE_LENGTH, HASH, KEY, type KeyBatch, wordsFor } from './key-batch.ts';

const PIECE_WORDS = 16 * 1024;
const LEAST_PIECE_WORDS = 64;

/** Key records in one file, dealt into parts by their hash. Equal keys share a part, and keep their order there. */
export class Partitions {
  readonly count: number;
  readonly #writer: FileWriter;
  readonly #budget: MemoryBudget;
  readonly #pieces: Piece[][];
  readonly #keyCounts: Float64Array;
  readonly #filled: Int32Array;
  readonly #pieceWords: number;
  #buffers: Int32Array;
  #removing: Promise<void> | undefined;

  /** `count` is a power of two. */
  constructor(count: number, location: string, budget: MemoryBudget) {
    this.count = count;
    this.#writer = new FileWriter(location);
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
        this.#write(part, words.subarray(start, end));
        return;
      }
    }
    const buffers = this.#buffers;
    let to = part * this.#pieceWords + this.#filled[part];
    for (let at = start; at < end; at++) buffers[to++] = words[at];
    this.#filled[part] += end - start;
  }

  /** Call it once all keys are added, and before any are read. */
  async finish(): Promise<void> {
    for (let part = 0; part < this.count; part++) this.#flush(part);
    this.#freeBuffers();
    await this.#writer.close();
  }

  /** May be called at any time, and again. */
  remove(): Promise<void> {
    this.#freeBuffers();
    this.#removing ??= this.#writer.abandon().then(() => fs.promises.rm(this.#writer.location, { force: true }));
    return this.#removing;
  }

  /** Fills `keys` with the part's records, a piece at a time. */
  *read(part: number, keys: KeyBatch): Generator<KeyBatch> {
    const descriptor = fs.openSync(this.#writer.location, 'r');
    try {
      for (const { position, bytes } of this.#pieces[part]) {
        keys.reserve(bytes);
        readFully(descriptor, keys.bytes.subarray(0, bytes), position);
        keys.adopt(bytes / 4);
        yield keys;
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }

  #flush(part: number): void {
    if (this.#filled[part] === 0) return;
    const start = part * this.#pieceWords;
    this.#write(part, this.#buffers.subarray(start, start + this.#filled[part]));
    this.#filled[part] = 0;
  }

  #write(part: number, records: Int32Array): void {
    this.#pieces[part].push({ position: this.#writer.size, bytes: records.byteLength });
    this.#writer.write(records);
  }

  #freeBuffers(): void {
    const bytes = this.#buffers.byteLength;
    this.#buffers = new Int32Array(0);
    this.#budget.giveBack(bytes);
    collectDropped(bytes);
  }
}
