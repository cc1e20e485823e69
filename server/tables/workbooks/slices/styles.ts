/** The XML of a workbook's styles. Some exports have one for each cell, so a slice gets only those that it uses. */
export class Styles {
  readonly #reference: RegExp;
  readonly #byName = new Map<string, string>();

  /** `reference` finds every use of a style, with the name as its group. */
  constructor(reference: RegExp) {
    this.#reference = reference;
  }

  define(name: string, xml: string): void {
    // A piece of a string keeps the whole in memory, and a clone does not.
    this.#byName.set(structuredClone(name), structuredClone(xml));
  }

  /** The styles that `xml` refers to, each after those that it builds on. */
  usedBy(xml: string, seen = new Set<string>()): string {
    let used = '';
    for (const [, name] of xml.matchAll(this.#reference)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const style = this.#byName.get(name);
      if (style !== undefined) used += this.usedBy(style, seen) + style;
    }
    return used;
  }
}
