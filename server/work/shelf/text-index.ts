import { Column } from './columns.ts';

const FIRST_SLOTS = 64;

/** FNV-1a over UTF-16 units, then mixed, since names differ mostly at their ends. Plans store it, so it must not change. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** Finds the number of a text without holding any texts: a hash finds a candidate, and `textAt` decides. */
export class TextIndex {
  readonly #textAt: (number: number) => string | undefined;
  readonly #hashes = new Column();
  /** Numbers from 1, so that 0 is a free slot. */
  #slots = new Int32Array(FIRST_SLOTS);
  #count = 0;

  constructor(textAt: (number: number) => string | undefined) {
    this.#textAt = textAt;
  }

  /** An index of things that are numbered from 0, some of which may have no text. */
  static over(length: number, textAt: (number: number) => string | undefined): TextIndex {
    const index = new TextIndex(textAt);
    for (let number = 0; number < length; number++) {
      const text = textAt(number);
      if (text !== undefined) index.add(text, number);
    }
    return index;
  }

  /** Of equal texts, any one may be found. */
  add(text: string, number: number): void {
    this.#add(hashOf(text), number);
  }

  find(text: string): number | undefined {
    return this.#find(hashOf(text), text);
  }

  findOrAdd(text: string, newNumber: () => number): number {
    const hash = hashOf(text);
    return this.#find(hash, text) ?? this.#add(hash, newNumber());
  }

  #add(hash: number, number: number): number {
    this.#hashes.set(number, hash);
    if (++this.#count > this.#slots.length * 0.75) {
      const old = this.#slots;
      this.#slots = new Int32Array(old.length * 2);
      for (const held of old) if (held !== 0) this.#place(held - 1);
    }
    this.#place(number);
    return number;
  }

  #find(hash: number, text: string): number | undefined {
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const number = this.#slots[slot] - 1;
      if (this.#hashes.at(number) === hash && this.#textAt(number) === text) return number;
    }
    return undefined;
  }

  #place(number: number): void {
    const mask = this.#slots.length - 1;
    let slot = this.#hashes.at(number) & mask;
    while (this.#slots[slot] !== 0) slot = (slot + 1) & mask;
    this.#slots[slot] = number + 1;
  }
}
