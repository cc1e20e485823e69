import type { Archive } from '../archive.ts';
import { damaged } from '../refusals.ts';
import { StringTable } from './string-table.ts';
import { usualStrings } from './usual-rows.ts';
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

/** The strings that a workbook's cells share. They are read only as far as cells ask, so the first rows come at once. */
export class SharedStrings {
  readonly #name: string;
  readonly #reading: AsyncGenerator<number> | undefined;
  readonly #table: StringTable;
  readonly #rich = new Set<number>();

  /** `spare` is a place for a temporary file. */
  constructor(archive: Archive, part: string | undefined, spare: string) {
    this.#table = new StringTable(spare);
    const runs = new StringRuns();
    this.#name = archive.name;
    if (part === undefined) return;
    this.#reading = streamXml(archive, part, {
      shortcut: {
        tag: 'si',
        read: (xml, at) => usualStrings(xml, at, (written) => this.#table.add(decodeXml(written))),
      },
      open: (tag) => runs.open(tag),
      text: (written) => runs.text(written),
      close: (tag) => {
        if (tag !== 'si') return runs.close(tag);
        if (runs.isRich) this.#rich.add(this.#table.length);
        this.#table.add(runs.take());
      },
    });
  }

  /** Reads on until the string at `index` is known, or the strings end. */
  async readTo(index: number, onChunk: () => void): Promise<void> {
    while (this.#reading && this.#table.length <= index && !(await this.#reading.next()).done) onChunk();
  }

  at(index: number): string {
    const text = this.#table.at(index);
    if (text === undefined) throw damaged(this.#name);
    return text;
  }

  isRich(index: number): boolean {
    return this.#rich.has(index);
  }

  async close(): Promise<void> {
    this.#table.remove();
    await this.#reading?.return(0);
  }
}
