import { longerThan } from '../../work/arrays.ts';

/** Numbered texts to look for, as bytes one after another. A buffer for each would take several times the memory. */
export class Terms {
  length = 0;
  bytes: Uint8Array = new Uint8Array(0);
  /** Where each begins, and the last one ends. */
  bounds: Int32Array = Int32Array.of(0);

  static of(texts: Iterable<Uint8Array>): Terms {
    const terms = new Terms();
    for (const text of texts) terms.add(text);
    return terms;
  }

  get byteLength(): number {
    return this.bounds[this.length];
  }

  /** Returns its number. */
  add(text: Uint8Array): number {
    const start = this.byteLength;
    this.bytes = longerThan(this.bytes, start + text.length);
    this.bytes.set(text, start);
    this.bounds = longerThan(this.bounds, this.length + 1);
    this.bounds[this.length + 1] = start + text.length;
    return this.length++;
  }

  lengthOf(term: number): number {
    return this.bounds[term + 1] - this.bounds[term];
  }

  at(term: number): Buffer {
    return Buffer.from(this.bytes.buffer, this.bounds[term], this.lengthOf(term));
  }
}

export const NO_TERM = -1;

/** Finds any of many terms, each after a prefix, in bytes. An empty term matches nothing; of equal ones the last counts. */
export interface TermFinder {
  /** The term that ends first in `text[start, end)`, and of those the longest; or `NO_TERM`. */
  firstIn(text: Uint8Array, start: number, end: number): number;
  /** Calls `found` with every term in `text` and where it ends, line by line. Each byte is read as its entry in `readAs`. */
  eachIn(text: Uint8Array, readAs: Uint8Array, found: (term: number, end: number) => void): void;
}
