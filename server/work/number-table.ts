import fs from 'node:fs';
import { bytesOf, readFully, withOpenFile } from './file-io.ts';

/** Adds records to a file of float64 numbers, which it makes if need be. */
export function appendNumbers(location: string, numbers: number[]): void {
  fs.appendFileSync(location, bytesOf(Float64Array.from(numbers)), { mode: 0o600 });
}

/** Reads a file of records that have `width` numbers each, in ascending order. */
export class NumberTable {
  readonly length: number;
  readonly #descriptor: number;
  readonly #width: number;

  private constructor(descriptor: number, width: number) {
    this.length = Math.floor(fs.fstatSync(descriptor).size / (width * 8));
    this.#descriptor = descriptor;
    this.#width = width;
  }

  static use<Result>(location: string, width: number, work: (table: NumberTable) => Result): Result {
    return withOpenFile(location, 'r', (descriptor) => work(new NumberTable(descriptor, width)));
  }

  at(place: number): Float64Array {
    const record = new Float64Array(this.#width);
    readFully(this.#descriptor, record, place * record.byteLength);
    return record;
  }

  /** The place of the last record that passes a test which no later one passes, or else of the first. */
  lastWhere(test: (place: number) => boolean): number {
    let [low, high] = [0, this.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (test(middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
