import type { MarkLog } from './mark-log.ts';

/** Reads a mark log's rows in rising order. */
export class MarkCursor {
  /** The two numbers of the row that was last sought, or zeros. */
  first = 0;
  second = 0;
  readonly #windows: Generator<Uint32Array>;
  #window: Uint32Array = new Uint32Array(0);
  #start = 0;

  constructor(log: MarkLog, rows: number, memoryBytes: number) {
    this.#windows = log.windows(rows, Math.max(16, Math.floor(memoryBytes / 8)));
  }

  seek(row: number): void {
    while ((row - this.#start) * 2 >= this.#window.length) {
      this.#start += this.#window.length / 2;
      this.#window = this.#windows.next().value;
    }
    this.first = this.#window[(row - this.#start) * 2];
    this.second = this.#window[(row - this.#start) * 2 + 1];
  }
}
