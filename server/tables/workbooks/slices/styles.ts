import { Column } from '../../../work/shelf/columns.ts';
import { TextIndex } from '../../../work/shelf/text-index.ts';

const OWN_NAME = '\0';

/** Distinct texts, numbered as they come. Kept as bytes, since a million strings would fill the JavaScript heap. */
class PackedTexts {
  readonly #index = new TextIndex((number) => this.at(number));
  readonly #starts = new Column();
  #bytes: Buffer = Buffer.alloc(0);
  #count = 0;

  at(number: number): string {
    return this.#bytes.toString('utf8', this.#starts.at(number), this.#starts.at(number + 1));
  }

  find(text: string): number | undefined {
    return this.#index.find(text);
  }

  numberOf(text: string): number {
    return this.#index.findOrAdd(text, () => {
      const start = this.#starts.at(this.#count);
      const end = start + Buffer.byteLength(text);
      if (end > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], Math.ceil(end * 1.5));
      this.#bytes.write(text, start);
      this.#starts.set(this.#count + 1, end);
      return this.#count++;
    });
  }
}

/** The XML of a workbook's styles. Some exports have one for each cell, so a slice gets only those that it uses. */
export class Styles {
  readonly #reference: RegExp;
  readonly #names = new PackedTexts();
  /** Many styles differ only in name, and share a template. */
  readonly #templates = new PackedTexts();
  readonly #templateByName = new Column();

  /** `reference` finds every use of a style, with the name as its group. */
  constructor(reference: RegExp) {
    this.#reference = reference;
  }

  define(name: string, xml: string): void {
    this.#templateByName.set(this.#names.numberOf(name), this.#templates.numberOf(xml.replace(`"${name}"`, OWN_NAME)));
  }

  /** The styles that `xml` refers to, each after those that it builds on. */
  usedBy(xml: string, seen = new Set<string>()): string {
    let used = '';
    for (const [, name] of xml.matchAll(this.#reference)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const number = this.#names.find(name);
      if (number === undefined) continue;
      const style = this.#templates.at(this.#templateByName.at(number)).replace(OWN_NAME, () => `"${name}"`);
      used += this.usedBy(style, seen) + style;
    }
    return used;
  }
}
