import { NO_TERM, type TermFinder, type Terms } from './terms.ts';

const AS_THEY_ARE = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const SIGN_BITS = 26;
/** Terms are signed by this many of their first bytes, or by all if they have fewer. */
const SIGNED_BYTES = 8;

const mixed = (hash: number, byte: number): number => Math.imul(hash + byte + 1, 0x9e3779b1);

/**
 * Finds terms by bisection from each place in a text, in little more memory than the terms take. A bit for the hash of
 * each term's start rules out most places first.
 */
export class SortedTerms implements TermFinder {
  readonly #terms: Terms;
  readonly #prefix: Uint8Array;
  /** The distinct terms, in the order of their bytes. */
  readonly #order: Int32Array;
  /** For each term, the longest other one that it starts with. */
  readonly #shorter: Int32Array;
  readonly #signs = new Uint8Array(2 ** SIGN_BITS / 8);
  /** A bit for each number of bytes by which some term is signed. */
  #signedLengths = 0;

  constructor(terms: Terms, prefix: Uint8Array) {
    const { bytes, bounds } = terms;
    this.#terms = terms;
    this.#prefix = prefix;
    const compare = (a: number, b: number): number => this.#compare(a, bytes, bounds[b], bounds[b + 1], AS_THEY_ARE);
    this.#order = Int32Array.from({ length: terms.length }, (_, term) => term)
      .sort((a, b) => compare(a, b) || b - a)
      .filter((term, at, all) => terms.lengthOf(term) > 0 && (at === 0 || compare(term, all[at - 1]) !== 0));
    this.#shorter = new Int32Array(terms.length);
    let previous = NO_TERM;
    for (const term of this.#order) {
      this.#shorter[term] = this.#longestStart(previous, bytes, bounds[term], bounds[term + 1], AS_THEY_ARE);
      this.#sign(term);
      previous = term;
    }
  }

  firstIn(text: Uint8Array, start: number, end: number): number {
    let first = NO_TERM;
    // Once one is found, only a term that ends before it can take its place.
    for (let at = start, limit = end; at < limit; at++) {
      for (let term = this.#longestAt(text, at, limit, AS_THEY_ARE); term !== NO_TERM; term = this.#shorter[term]) {
        first = term;
        limit = at + this.#prefix.length + this.#terms.lengthOf(term) - 1;
      }
    }
    return first;
  }

  eachIn(text: Uint8Array, readAs: Uint8Array, found: (term: number, end: number) => void): void {
    for (let at = 0; at < text.length; at++) {
      for (let term = this.#longestAt(text, at, text.length, readAs); term !== NO_TERM; term = this.#shorter[term]) {
        found(term, at + this.#prefix.length + this.#terms.lengthOf(term));
      }
    }
  }

  #sign(term: number): void {
    const signed = this.#terms.at(term).subarray(0, SIGNED_BYTES);
    const sign = signed.reduce(mixed, 0) >>> (32 - SIGN_BITS);
    this.#signs[sign >> 3] |= 1 << (sign & 7);
    this.#signedLengths |= 1 << signed.length;
  }

  #mayStartAt(text: Uint8Array, start: number, end: number, readAs: Uint8Array): boolean {
    for (let length = 1, hash = 0; length <= SIGNED_BYTES && start + length <= end; length++) {
      hash = mixed(hash, readAs[text[start + length - 1]]);
      const sign = hash >>> (32 - SIGN_BITS);
      if (this.#signedLengths & (1 << length) && this.#signs[sign >> 3] & (1 << (sign & 7))) return true;
    }
    return false;
  }

  #longestAt(text: Uint8Array, at: number, end: number, readAs: Uint8Array): number {
    const prefix = this.#prefix;
    for (let byte = 0; byte < prefix.length; byte++) if (readAs[text[at + byte]] !== prefix[byte]) return NO_TERM;
    const start = at + prefix.length;
    if (!this.#mayStartAt(text, start, end, readAs)) return NO_TERM;
    let [low, high] = [0, this.#order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#compare(this.#order[middle], text, start, end, readAs) <= 0) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? NO_TERM : this.#longestStart(this.#order[low - 1], text, start, end, readAs);
  }

  /** Any term that a text starts with also starts the last term that is not greater than the text. */
  #longestStart(last: number, text: Uint8Array, start: number, end: number, readAs: Uint8Array): number {
    const shared = last === NO_TERM ? 0 : this.#sharedLength(last, text, start, end, readAs);
    let term = last;
    while (term !== NO_TERM && this.#terms.lengthOf(term) > shared) term = this.#shorter[term];
    return term;
  }

  #sharedLength(term: number, text: Uint8Array, start: number, end: number, readAs: Uint8Array): number {
    const { bytes, bounds } = this.#terms;
    const from = bounds[term];
    const most = Math.min(bounds[term + 1] - from, end - start);
    let shared = 0;
    while (shared < most && bytes[from + shared] === readAs[text[start + shared]]) shared++;
    return shared;
  }

  #compare(term: number, text: Uint8Array, start: number, end: number, readAs: Uint8Array): number {
    const shared = this.#sharedLength(term, text, start, end, readAs);
    const length = this.#terms.lengthOf(term);
    if (shared === length || shared === end - start) return length - (end - start);
    return this.#terms.bytes[this.#terms.bounds[term] + shared] - readAs[text[start + shared]];
  }
}
