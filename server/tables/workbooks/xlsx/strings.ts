import type { Archive } from '../archive.ts';
import { damaged } from '../refusals.ts';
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

interface Page {
  bytes: Buffer;
  /** Where each string starts, and the last one ends. */
  bounds: Uint32Array;
}

/**
 * The strings that a workbook's cells share. They are read only as far as cells ask, so the first rows of a large
 * sheet come at once, and are held as bytes outside the JavaScript heap, which millions of them would fill.
 */
export class SharedStrings {
  readonly #name: string;
  readonly #reading: AsyncGenerator<number> | undefined;
  readonly #pages: Page[] = [];
  readonly #rich = new Set<number>();
  #latest: string[] = [];
  #count = 0;

  constructor(archive: Archive, part: string | undefined) {
    const runs = new StringRuns();
    this.#name = archive.name;
    if (part === undefined) return;
    this.#reading = streamXml(archive, part, {
      open: (tag) => runs.open(tag),
      text: (written) => runs.text(written),
      close: (tag) => {
        if (tag !== 'si') return runs.close(tag);
        if (runs.isRich) this.#rich.add(this.#count);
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
    const page = this.#pages[Math.floor(index / PAGE_STRINGS)];
    const place = index % PAGE_STRINGS;
    return page ? page.bytes.toString('utf8', page.bounds[place], page.bounds[place + 1]) : this.#latest[place];
  }

  isRich(index: number): boolean {
    return this.#rich.has(index);
  }

  async close(): Promise<void> {
    await this.#reading?.return(0);
  }

  #add(text: string): void {
    this.#count++;
    if (this.#latest.push(text) < PAGE_STRINGS) return;
    const bounds = new Uint32Array(PAGE_STRINGS + 1);
    const bytes = Buffer.allocUnsafeSlow(this.#latest.reduce((sum, each) => sum + Buffer.byteLength(each), 0));
    this.#latest.forEach((each, place) => {
      bounds[place + 1] = bounds[place] + bytes.write(each, bounds[place]);
    });
    this.#pages.push({ bytes, bounds });
    this.#latest = [];
  }
}
