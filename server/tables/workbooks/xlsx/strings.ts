import { Column } from '../../../work/shelf/columns.ts';
import type { Archive } from '../archive.ts';
import { damaged } from '../refusals.ts';
import { StringPages } from './string-pages.ts';
import { decodeXml, streamXml } from './xml.ts';

/** Gathers the text of one string from its runs, without the reading aids that Japanese text carries. */
export class StringRuns {
  isRich = false;
  #text = '';
  #written: string | undefined;
  #inReadingAid = false;

  open(tag: string): void {
    if (tag === 't' && !this.#inReadingAid) this.#written = '';
    else if (tag === 'rPh') this.#inReadingAid = true;
    else if (tag === 'rPr') this.isRich = true;
  }

  text(written: string): void {
    if (this.#written !== undefined) this.#written += written;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#inReadingAid = false;
    if (tag !== 't' || this.#written === undefined) return;
    this.#text += decodeXml(this.#written);
    this.#written = undefined;
  }

  /** Returns the string and starts the next. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    this.isRich = false;
    return text;
  }
}

const PAGE_STRINGS = 1024;

/**
 * The strings that a workbook's cells share. They are read only as far as cells ask, so the first rows of a large
 * sheet come at once, and are kept in pages of bytes, since millions of them would fill the JavaScript heap.
 */
export class SharedStrings {
  readonly #name: string;
  readonly #reading: AsyncGenerator<number> | undefined;
  readonly #pages: StringPages;
  readonly #rich = new Column();
  #latest: string[] = [];
  #count = 0;

  /** `spare` is a place for a temporary file. */
  constructor(archive: Archive, part: string | undefined, spare: string) {
    this.#pages = new StringPages(spare);
    const runs = new StringRuns();
    this.#name = archive.name;
    if (part === undefined) return;
    this.#reading = streamXml(archive, part, {
      open: (tag) => runs.open(tag),
      text: (written) => runs.text(written),
      close: (tag) => {
        if (tag !== 'si') return runs.close(tag);
        if (runs.isRich) this.#rich.add(this.#count >> 5, 1 << (this.#count & 31));
        this.#add(runs.take());
      },
    });
  }

  /** Reads on until the string at `index` is known, or the strings end. */
  async readTo(index: number, onChunk: () => void): Promise<void> {
    while (this.#reading && this.#count <= index && !(await this.#reading.next()).done) onChunk();
  }

  at(index: number): string {
    if (!(Number.isInteger(index) && index >= 0 && index < this.#count)) throw damaged(this.#name);
    const page = Math.floor(index / PAGE_STRINGS);
    const place = index % PAGE_STRINGS;
    return page < this.#pages.length ? this.#pages.stringAt(page, place) : this.#latest[place];
  }

  isRich(index: number): boolean {
    return (this.#rich.at(index >> 5) & (1 << (index & 31))) !== 0;
  }

  async close(): Promise<void> {
    this.#pages.remove();
    await this.#reading?.return(0);
  }

  #add(text: string): void {
    this.#count++;
    if (this.#latest.push(text) < PAGE_STRINGS) return;
    this.#pages.add(this.#latest);
    this.#latest = [];
  }
}
