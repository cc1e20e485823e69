import type { Sequence } from './sequence.ts';
import type { ShelfList } from './shelf-list.ts';
import { TextIndex } from './text-index.ts';

/** A set of texts, numbered from 0 as they come. With a `Column` or a list beside it, it serves as a map. */
export class Numbering {
  readonly #texts: ShelfList<string>;
  readonly #index = new TextIndex((number) => this.#texts.at(number));

  constructor(texts: ShelfList<string>) {
    this.#texts = texts;
  }

  get texts(): Sequence<string> {
    return this.#texts;
  }

  get size(): number {
    return this.#texts.length;
  }

  find(text: string): number | undefined {
    return this.#index.find(text);
  }

  has(text: string): boolean {
    return this.find(text) !== undefined;
  }

  /** Adds the text if it is new. */
  numberOf(text: string): number {
    return this.#index.findOrAdd(text, () => this.#texts.push(text));
  }

  /** Returns whether it is new. */
  add(text: string): boolean {
    const { size } = this;
    return this.numberOf(text) === size;
  }
}
