import { randomUUID } from 'node:crypto';
import type { WorkBook } from '@e965/xlsx';

const MARK = randomUUID().slice(-12);
const MARKERS = new RegExp(`${MARK}(\\d+)x`, 'g');

/** Texts that were taken out of a slice. */
export class Lifted {
  characters = 0;
  readonly #texts: string[] = [];

  /** Returns the marker to leave in its place. */
  add(text: string): string {
    this.characters += text.length;
    // A piece of a string keeps the whole in memory, and a clone does not.
    return `${MARK}${this.#texts.push(structuredClone(text)) - 1}x`;
  }

  /** Moves the texts into the cells where their markers are. */
  putInto(book: WorkBook): WorkBook {
    if (this.#texts.length === 0) return book;
    // A cell may be repeated, and has its text twice.
    const known = new Map<string, string>();
    const restored = (text: string): string => {
      const whole = known.get(text) ?? text.replace(MARKERS, (_, number: string) => this.#texts[Number(number)]);
      known.set(text, whole);
      return whole;
    };
    for (const cell of Object.values(book.Sheets[book.SheetNames[0]]['!data'] ?? []).flat()) {
      if (typeof cell.v === 'string') cell.v = restored(cell.v);
      if (cell.w) cell.w = restored(cell.w);
    }
    this.#texts.length = 0;
    return book;
  }
}
