import type { Matcher, OnMatch, Sought } from './matcher.ts';
import { IN_WORD } from './search-form.ts';

const MULTIPLIER = 0x9e3779b1 | 0;
const NO_TERM = -1;
/** In `signs`: some term may end at this hash. */
const ENDS = 1;
/** In `signs`: some term may go on past it, with another word or sign. */
const GOES_ON = 2;
const MOST_SIGN_BITS = 25;

const mixed = (hash: number, byte: number): number => Math.imul(hash + byte + 1, MULTIPLIER);
const bitsFor = (count: number): number => Math.ceil(Math.log2(Math.max(count, 16)));

/**
 * Finds terms that are not part of a longer word. From each place where one can start it hashes a word at a time, and
 * a small table of signs rules out nearly every word before a term's bytes are looked at.
 */
export class WordMatcher implements Matcher {
  readonly #prefix: Uint8Array;
  readonly #folded: Uint8Array;
  /** The terms' bytes, one after another, and where each starts. */
  readonly #bytes: Uint8Array;
  readonly #starts: Int32Array;
  /** Open addressing: a term's number at its hash. */
  readonly #slots: Int32Array;
  readonly #slotShift: number;
  readonly #signs: Uint8Array;
  readonly #signShift: number;
  readonly #startsTerm = new Uint8Array(256);
  /** How far the search for the prefix may move on from each byte (Horspool). */
  readonly #skips: Int32Array;

  constructor({ terms, prefix, folded }: Sought) {
    this.#prefix = prefix;
    this.#folded = folded;
    this.#bytes = Buffer.concat(terms);
    this.#starts = new Int32Array(terms.length + 1);
    const slotBits = bitsFor(terms.length * 2);
    const signBits = Math.min(bitsFor(this.#bytes.length), MOST_SIGN_BITS);
    this.#slots = new Int32Array(2 ** slotBits).fill(NO_TERM);
    this.#slotShift = 32 - slotBits;
    this.#signs = new Uint8Array(2 ** signBits);
    this.#signShift = 32 - signBits;
    for (const [number, term] of terms.entries()) this.#add(number, term);
    this.#skips = Int32Array.from(folded, (byte) => prefix.length - 1 - prefix.subarray(0, -1).lastIndexOf(byte));
  }

  search(text: Buffer, onMatch: OnMatch): void {
    if (this.#prefix.length > 0) this.#searchAfterPrefix(text, onMatch);
    else this.#searchEverywhere(text, onMatch);
  }

  #add(number: number, term: Uint8Array): void {
    this.#starts[number + 1] = this.#starts[number] + term.length;
    this.#startsTerm[term[0]] = 1;
    let hash = 0;
    for (let at = 0; at < term.length; at++) {
      if (at > 0 && !(IN_WORD[term[at - 1]] & IN_WORD[term[at]])) this.#signs[hash >>> this.#signShift] |= GOES_ON;
      hash = mixed(hash, term[at]);
    }
    this.#signs[hash >>> this.#signShift] |= ENDS;
    let slot = hash >>> this.#slotShift;
    while (this.#slots[slot] !== NO_TERM) slot = (slot + 1) % this.#slots.length;
    this.#slots[slot] = number;
  }

  #searchAfterPrefix(text: Buffer, onMatch: OnMatch): void {
    const prefix = this.#prefix;
    const folded = this.#folded;
    const skips = this.#skips;
    const last = prefix.length - 1;
    const lastByte = prefix[last];
    const length = text.length;
    for (let at = last; at < length; at += skips[text[at]]) {
      if (folded[text[at]] !== lastByte) continue;
      const start = at - last;
      let same = 0;
      while (same < last && folded[text[start + same]] === prefix[same]) same++;
      if (same < last || (start > 0 && IN_WORD[text[start - 1]] & IN_WORD[prefix[0]])) continue;
      this.#matchAt(text, at + 1, onMatch);
    }
  }

  #searchEverywhere(text: Buffer, onMatch: OnMatch): void {
    const folded = this.#folded;
    const startsTerm = this.#startsTerm;
    const length = text.length;
    let afterWord = 0;
    for (let at = 0; at < length; at++) {
      const byte = folded[text[at]];
      const inWord = IN_WORD[byte];
      if (startsTerm[byte] > (afterWord & inWord)) this.#matchAt(text, at, onMatch);
      afterWord = inWord;
    }
  }

  #matchAt(text: Buffer, start: number, onMatch: OnMatch): void {
    const folded = this.#folded;
    const length = text.length;
    let hash = 0;
    for (let at = start; at < length; ) {
      const inWord = IN_WORD[text[at]];
      do hash = mixed(hash, folded[text[at++]]);
      while (at < length && inWord & IN_WORD[text[at]]);
      const sign = this.#signs[hash >>> this.#signShift];
      if (sign & ENDS) {
        const term = this.#termAt(hash, text, start, at);
        if (term !== NO_TERM) onMatch(term, at);
      }
      if (!(sign & GOES_ON)) return;
    }
  }

  #termAt(hash: number, text: Buffer, start: number, end: number): number {
    const slots = this.#slots;
    const bytes = this.#bytes;
    const folded = this.#folded;
    for (let slot = hash >>> this.#slotShift; ; slot = (slot + 1) & (slots.length - 1)) {
      const term = slots[slot];
      if (term === NO_TERM) return NO_TERM;
      const shift = this.#starts[term] - start;
      if (this.#starts[term + 1] !== end + shift) continue;
      let at = start;
      while (at < end && folded[text[at]] === bytes[at + shift]) at++;
      if (at === end) return term;
    }
  }
}
