import type { Archive } from '../archive.ts';
import { editElements, withAttribute } from '../writing/xml-text.ts';
import { stretchesOf } from './sheet-stream.ts';

const STRING_CELL = /\st=["']s["'][^>]*>\s*<(?:\w+:)?v[^>]*>\s*(\d+)/g;

/** The shared strings that cells still show. */
export class UsedStrings {
  #used = new Uint8Array(1024);

  /** `xml` is any rows of the result. */
  note(xml: string): void {
    for (let match = STRING_CELL.exec(xml); match; match = STRING_CELL.exec(xml)) {
      const index = Number(match[1]);
      if (index >= this.#used.length) {
        const longer = new Uint8Array(index * 2);
        longer.set(this.#used);
        this.#used = longer;
      }
      this.#used[index] = 1;
    }
  }

  /** Empties the others, or the people who were removed would still be in the file. Each string keeps its number. */
  async *withoutUnused(archive: Archive, part: string): AsyncGenerator<string> {
    let index = 0;
    for await (const { kind, xml, prefix } of stretchesOf(archive, part, 'sst', 'si')) {
      const empty = `<${prefix}si><${prefix}t/></${prefix}si>`;
      if (kind === 'items') yield editElements(xml, 'si', (string) => (this.#used[index++] ? string : empty));
      // The count of the cells that use them is optional, and no longer right.
      else
        yield xml.replace(/<(?:\w+:)?sst\s[^>]*>/, (tag) => withAttribute(withAttribute(tag, 'count'), 'uniqueCount'));
    }
  }
}
