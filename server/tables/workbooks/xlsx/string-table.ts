import { StringPages } from './string-pages.ts';

const PAGE_STRINGS = 1024;
const PAGE_CHARACTERS = 128 * 1024;

/** Numbered strings, kept in pages of bytes, since millions of them would fill the JavaScript heap. */
export class StringTable {
  length = 0;
  readonly #pages: StringPages;
  /** The index of each page's first string, and last that of `#latest`. */
  readonly #firsts = [0];
  #latest: string[] = [];
  #latestCharacters = 0;

  /** `spare` is a place for a temporary file. */
  constructor(spare: string) {
    this.#pages = new StringPages(spare);
  }

  add(text: string): void {
    this.length++;
    this.#latestCharacters += text.length;
    if (this.#latest.push(text) < PAGE_STRINGS && this.#latestCharacters < PAGE_CHARACTERS) return;
    this.#pages.add(this.#latest);
    this.#firsts.push(this.length);
    this.#latest = [];
    this.#latestCharacters = 0;
  }

  at(index: number): string | undefined {
    if (!(Number.isInteger(index) && index >= 0 && index < this.length)) return undefined;
    const page = this.#pageOf(index);
    const place = index - this.#firsts[page];
    return page < this.#pages.length ? this.#pages.stringAt(page, place) : this.#latest[place];
  }

  remove(): void {
    this.#pages.remove();
  }

  #pageOf(index: number): number {
    let low = Math.floor(index / PAGE_STRINGS);
    let high = this.#firsts.length - 1;
    while (low < high && this.#firsts[low + 1] <= index) {
      const middle = (low + high + 1) >> 1;
      if (this.#firsts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
