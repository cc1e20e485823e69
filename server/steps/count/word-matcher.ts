import { type Global, type Memory, newInstance } from '../../kernel/instance.ts';
import type { Matcher, OnMatch, Sought } from './matcher.ts';
import { IN_WORD } from './search-form.ts';

const MOST_SIGN_BITS = 23;

const bitsFor = (count: number): number => Math.ceil(Math.log2(Math.max(count, 16)));

interface Exports {
  memory: Memory;
  IN_WORD: Global;
  reserve(end: number): void;
  layOutWords(signBits: number, slotBits: number): number;
  addTerm(term: number, start: number, length: number): void;
  searchWords(start: number, end: number, prefix: number, prefixLength: number, foldsCase: boolean): void;
}

/** Finds terms that are not part of a longer word. The search itself is in `kernel/assembly/words.ts`. */
export class WordMatcher implements Matcher {
  readonly #words = newInstance<Exports>({ onMatch: (term, end) => this.#onMatch(term, end) });
  readonly #prefix: { start: number; length: number };
  readonly #foldsCase: boolean;
  #onMatch: OnMatch = () => {};

  constructor({ terms, prefix, form }: Sought) {
    const { byteLength, bounds } = terms;
    const start = this.#words.layOutWords(Math.min(bitsFor(byteLength), MOST_SIGN_BITS), bitsFor(terms.length * 1.5));
    this.#prefix = { start: start + byteLength, length: prefix.length };
    this.#copyIn(IN_WORD, this.#words.IN_WORD.value);
    this.#copyIn(terms.bytes.subarray(0, byteLength), start);
    this.#copyIn(prefix, this.#prefix.start);
    for (let term = 0; term < terms.length; term++)
      this.#words.addTerm(term, start + bounds[term], terms.lengthOf(term));
    this.#foldsCase = !form.matchCase;
  }

  search(text: Buffer, onMatch: OnMatch): void {
    const prefix = this.#prefix;
    const start = prefix.start + prefix.length + 1;
    this.#onMatch = onMatch;
    this.#copyIn(text, start);
    this.#words.searchWords(start, start + text.length, prefix.start, prefix.length, this.#foldsCase);
  }

  #copyIn(bytes: Uint8Array, at: number): void {
    this.#words.reserve(at + bytes.length);
    new Uint8Array(this.#words.memory.buffer).set(bytes, at);
  }
}
