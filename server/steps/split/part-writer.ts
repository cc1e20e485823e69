import fs from 'node:fs';
import type { StepContext } from '../step-context.ts';

const MOST_BUFFER_BYTES = 32 * 2 ** 20;
/** What it costs to remember where a run of rows lies in the buffer. */
const RANGE_BYTES = 16;

export interface Part {
  path: string;
  location: string;
  rows: number;
  /** Of a workbook: the sheet's rows that the part holds. */
  sheetRows: number[];
}

/** Deals rows to any number of files through one buffer, and never has more than one of them open. */
export class PartWriter {
  readonly #context: StepContext;
  readonly #top: Buffer;
  readonly #buffer: Buffer;
  /** For each part, the start and end of each run of its rows. */
  readonly #pending = new Map<Part, number[]>();
  readonly #begun = new Set<Part>();
  #used = 0;
  #ranges = 0;

  /** Every part starts with `top`. Call `release` when done. */
  constructor(top: Buffer, expectedBytes: number, context: StepContext) {
    this.#context = context;
    this.#top = top;
    const size = Math.floor(Math.min(expectedBytes, context.budget.available / 4, MOST_BUFFER_BYTES));
    this.#buffer = Buffer.allocUnsafeSlow(size);
    context.budget.take(size * 3);
  }

  add(part: Part, row: Buffer): void {
    part.rows++;
    const { length } = this.#buffer;
    if (this.#used + row.length > length || this.#ranges * RANGE_BYTES > Math.max(length, 2 ** 20)) this.flush();
    if (row.length > length) {
      this.#append(part, row);
      return;
    }
    const start = this.#used;
    this.#buffer.set(row, start);
    this.#used += row.length;
    const ranges = this.#pending.get(part);
    if (ranges?.at(-1) === start) {
      ranges[ranges.length - 1] = this.#used;
      return;
    }
    if (ranges) ranges.push(start, this.#used);
    else this.#pending.set(part, [start, this.#used]);
    this.#ranges++;
  }

  flush(): void {
    const gathered = Buffer.allocUnsafe(this.#used);
    for (const [part, ranges] of this.#pending) {
      let length = 0;
      for (let at = 0; at < ranges.length; at += 2) {
        length += this.#buffer.copy(gathered, length, ranges[at], ranges[at + 1]);
      }
      this.#append(part, gathered.subarray(0, length));
    }
    this.#pending.clear();
    this.#used = 0;
    this.#ranges = 0;
  }

  release(): void {
    this.#context.budget.giveBack(this.#buffer.length * 3);
  }

  #append(part: Part, rows: Buffer): void {
    this.#context.progress.advance(0);
    fs.appendFileSync(part.location, this.#begun.has(part) ? rows : Buffer.concat([this.#top, rows]), { mode: 0o600 });
    this.#begun.add(part);
  }
}
