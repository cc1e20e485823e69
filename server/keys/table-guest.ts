import { newTableInstance } from '../kernel/instance.ts';
import { type KeyBatch, POSITION } from './key-batch.ts';
import { type LentTable, MATCH_WORDS, type TableExports } from './key-table.ts';

/** Looks keys up in another thread's table. A table can have one guest at a time. */
export class TableGuest {
  readonly #table: TableExports;
  readonly #words: Uint32Array;
  readonly #tray: number;
  /** The records take half of the tray, and their matches less than the rest. */
  readonly #mostWords: number;

  constructor({ memory, mostSlots, entryBits, capacity }: LentTable) {
    this.#table = newTableInstance<TableExports>(memory);
    this.#table.layOut(mostSlots, entryBits);
    this.#table.visit(capacity);
    this.#words = new Uint32Array(memory.buffer);
    this.#tray = this.#table.GUEST_TRAY.value / 4;
    this.#mostWords = this.#table.GUEST_TRAY_BYTES.value / 8;
  }

  /** For each key that is held, its position and the held key's sheet row. Undefined if a key is too long for a guest. */
  find({ words, starts, count }: KeyBatch): Uint32Array | undefined {
    const found = new Uint32Array(count * 2);
    let length = 0;
    for (let first = 0, next = 0; first < count; first = next) {
      while (next < count && starts[next + 1] - starts[first] <= this.#mostWords) next++;
      if (next === first) return undefined;
      const records = new Uint32Array(words.buffer, starts[first] * 4, starts[next] - starts[first]);
      // Shared memory is copied byte by byte unless both sides lie alike within eight bytes.
      const start = this.#tray + (starts[first] % 2);
      const end = start + records.length;
      this.#words.set(records, start);
      const matchesEnd = end + this.#table.find(start, end) * MATCH_WORDS;
      for (let match = end; match < matchesEnd; match += MATCH_WORDS) {
        found[length++] = records[this.#words[match] + POSITION];
        found[length++] = this.#words[match + 2];
      }
    }
    return found.slice(0, length);
  }
}
