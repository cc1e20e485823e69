import fs from 'node:fs';
import { readFully } from '../work/file-io.ts';
import { FileWriter } from '../work/file-writer.ts';
import { collectDropped } from '../work/garbage.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import { whileHeld } from '../work/patience.ts';
import { Dealer } from './dealer.ts';
import { endOfRecord, type KeyBatch } from './key-batch.ts';
import { PieceLists } from './piece-lists.ts';

const PIECE_WORDS = 16 * 1024;
const LEAST_PIECE_WORDS = 64;

/** Key records in one file, dealt into parts by their hash. Equal keys share a part, and keep their order there. */
export class Partitions {
  readonly #writer: FileWriter;
  readonly #budget: MemoryBudget;
  readonly #pieces: PieceLists;
  readonly #keyCounts: Float64Array;
  readonly #bufferBytes: number;
  #dealer: Dealer | undefined;
  #removing: Promise<void> | undefined;

  /** `count` is a power of two. */
  constructor(count: number, location: string, budget: MemoryBudget) {
    this.#writer = new FileWriter(location);
    this.#budget = budget;
    this.#pieces = new PieceLists(count, this.#writer);
    this.#keyCounts = new Float64Array(count);
    const pieceWords = Math.max(LEAST_PIECE_WORDS, Math.min(PIECE_WORDS, Math.floor(budget.available / 8 / count)));
    this.#dealer = new Dealer(count, pieceWords, (part, records, keyCount) => this.#write(part, records, keyCount));
    this.#bufferBytes = count * pieceWords * 4;
    budget.take(this.#bufferBytes);
  }

  keysIn(part: number): number {
    return this.#keyCounts[part];
  }

  addAll({ words, starts, count }: KeyBatch): void {
    this.#dealer?.deal(words, 0, starts[count]);
  }

  /** Adds the record that begins at this word. */
  add({ words }: KeyBatch, start: number): void {
    this.#dealer?.deal(words, start, endOfRecord(words, start));
  }

  /** Call it once all keys are added, and before any are read. */
  async finish(): Promise<void> {
    this.#flush();
    this.#freeBuffers();
    await this.#writer.close();
  }

  /** May be called at any time, and again. */
  remove(): Promise<void> {
    this.#freeBuffers();
    this.#removing ??= this.#writer
      .abandon()
      .then(() => whileHeld(() => fs.promises.rm(this.#writer.location, { force: true })));
    return this.#removing;
  }

  /** Fills `keys` with the part's records, a piece at a time. */
  *read(part: number, keys: KeyBatch): Generator<KeyBatch> {
    const descriptor = fs.openSync(this.#writer.location, 'r');
    try {
      for (const { position, bytes } of this.#pieces.piecesOf(part, descriptor)) {
        keys.reserve(bytes);
        readFully(descriptor, keys.bytes.subarray(0, bytes), position);
        keys.adopt(bytes / 4);
        yield keys;
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Apart, since a function that has used the dealer keeps it from being collected until it returns. */
  #flush(): void {
    this.#dealer?.flushAll();
  }

  #write(part: number, records: Int32Array, keyCount: number): void {
    this.#keyCounts[part] += keyCount;
    this.#pieces.append(part, records);
  }

  #freeBuffers(): void {
    if (!this.#dealer) return;
    this.#dealer = undefined;
    this.#budget.giveBack(this.#bufferBytes);
    collectDropped(this.#bufferBytes);
  }
}
