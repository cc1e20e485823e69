import { getFormatFromId } from 'numfmt';
import { escapeXml } from './sheet-xml.ts';
import { attribute, editElements, elements, inside, prefixOf, withAttribute, withInside } from './xml-text.ts';

const FIRST_CUSTOM_FORMAT = 164;

function withItems(list: string, item: string, added: string[]): string {
  const longer = withInside(list, inside(list) + added.join(''));
  return withAttribute(longer, 'count', elements(longer, item).length);
}

/** A workbook's cell styles, and those that edits add to them. */
export class Styles {
  /** For each style, a format's code or the number of a built-in one. */
  readonly numberFormats: (string | number)[];
  readonly #xml: string;
  readonly #styles: string[];
  readonly #ownStyles: number;
  readonly #formatIds = new Map([['General', 0]]);
  readonly #newFormats: string[] = [];
  readonly #known = new Map<string, number>();
  #nextId: number;

  constructor(xml: string) {
    this.#xml = xml;
    this.#styles = elements(elements(xml, 'cellXfs')[0] ?? '', 'xf');
    this.#ownStyles = this.#styles.length;
    const idOf = (element: string): number => Number(attribute(element, 'numFmtId') ?? 0);
    const formats = elements(elements(xml, 'numFmts')[0] ?? '', 'numFmt');
    const codes = new Map(formats.map((format) => [idOf(format), attribute(format, 'formatCode') ?? '']));
    for (const [id, code] of codes) this.#formatIds.set(code, id);
    this.numberFormats = this.#styles.map((style) => codes.get(idOf(style)) ?? idOf(style));
    this.#nextId = elements(xml, 'numFmt').reduce((next, each) => Math.max(next, idOf(each) + 1), FIRST_CUSTOM_FORMAT);
  }

  codeOf(style: number): string {
    const format = this.numberFormats[style] ?? 0;
    return typeof format === 'string' ? format : (getFormatFromId(format) ?? 'General');
  }

  /** A style that looks like another but for its number format. Undefined in a workbook that has no styles. */
  withFormat(style: number, code: string): number | undefined {
    if (this.codeOf(style) === code) return style;
    const model = this.#styles[style];
    if (model === undefined) return undefined;
    const key = `${style} ${code}`;
    if (!this.#known.has(key)) {
      const xml = withAttribute(withAttribute(model, 'numFmtId', this.#idOf(code)), 'applyNumberFormat', 1);
      if (!this.#styles.includes(xml)) this.numberFormats[this.#styles.push(xml) - 1] = code;
      this.#known.set(key, this.#styles.indexOf(xml));
    }
    return this.#known.get(key);
  }

  get xml(): string {
    const added = this.#styles.slice(this.#ownStyles);
    if (added.length === 0) return this.#xml;
    let xml = editElements(this.#xml, 'cellXfs', (list) => withItems(list, 'xf', added));
    if (this.#newFormats.length === 0) return xml;
    if (elements(xml, 'numFmts').length === 0)
      xml = editElements(xml, 'styleSheet', (all) => withInside(all, `<${prefixOf(all)}numFmts/>${inside(all)}`));
    return editElements(xml, 'numFmts', (list) => withItems(list, 'numFmt', this.#newFormats));
  }

  #idOf(code: string): number {
    if (!this.#formatIds.has(code)) {
      const prefix = prefixOf(this.#styles[0]);
      this.#newFormats.push(`<${prefix}numFmt numFmtId="${this.#nextId}" formatCode="${escapeXml(code)}"/>`);
      this.#formatIds.set(code, this.#nextId++);
    }
    return this.#formatIds.get(code) as number;
  }
}
