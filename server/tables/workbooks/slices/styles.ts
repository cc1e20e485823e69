const OWN_NAME = '\0';

/** The XML of a workbook's styles. Some exports have one for each cell, so a slice gets only those that it uses. */
export class Styles {
  readonly #reference: RegExp;
  readonly #templates = new Map<string, string>();
  /** Many styles differ only in name, and share a template. */
  readonly #distinct = new Map<string, string>();

  /** `reference` finds every use of a style, with the name as its group. */
  constructor(reference: RegExp) {
    this.#reference = reference;
  }

  define(name: string, xml: string): void {
    const written = xml.replace(`"${name}"`, OWN_NAME);
    // A piece of a string keeps the whole in memory, and a clone does not.
    const template = this.#distinct.get(written) ?? structuredClone(written);
    this.#distinct.set(template, template);
    this.#templates.set(structuredClone(name), template);
  }

  /** The styles that `xml` refers to, each after those that it builds on. */
  usedBy(xml: string, seen = new Set<string>()): string {
    let used = '';
    for (const [, name] of xml.matchAll(this.#reference)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const style = this.#templates.get(name)?.replace(OWN_NAME, () => `"${name}"`);
      if (style) used += this.usedBy(style, seen) + style;
    }
    return used;
  }
}
