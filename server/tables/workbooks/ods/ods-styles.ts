import { MONTH_AS_NUMBER } from '../sheetjs.ts';
import { Styles } from '../slices/styles.ts';
import { attributePattern, type Tag } from '../slices/tags.ts';

export const NUMBER_STYLE_TAGS = '(?:number|currency|percentage|date|time|text|boolean)-style';
export const NAME = attributePattern('name');

const FAMILY = attributePattern('family');
const NUMBER_STYLE = attributePattern('data-style-name');
/** SheetJS ignores these, and would say so on the console for every slice. */
const UNSUPPORTED =
  /<[\w-]+:(?:week-of-year|quarter|map(?![^<]*condition="value\(\)(?:>|&gt;)=0"))\b(?:"[^"]*"|[^">])*>|<\/[\w-]+:(?:week-of-year|quarter|map)>/g;

/** A number with no set decimals, which SheetJS would take for one with none. */
const GENERAL = /^<[\w:]*number-style\b[^<>]*>\s*<[\w:]*number(?:\s+[\w:]*min-integer-digits="1")?\s*\/>\s*<\/[^<>]*>$/;
const STYLE = attributePattern('style-name');
const DISPLAY = attributePattern('display');

/** The styles of an OpenDocument workbook, as far as they give cells their number formats. */
export class OdsStyles {
  readonly #cells = new Styles(/style-name="([^"]*)"/g);
  readonly #numbers = new Styles(/(?:data|apply)-style-name="([^"]*)"/g);
  readonly #hiddenTables = new Set<string | undefined>();
  #numberStyle: string | undefined;
  #styleTag = '';

  text(text: string): void {
    if (this.#numberStyle !== undefined) this.#numberStyle += text;
  }

  numberStyleTag({ written, kind }: Tag): void {
    if (kind === 'open') this.#numberStyle = written;
    if (kind !== 'close' || this.#numberStyle === undefined) return;
    const xml = (this.#numberStyle + written).replaceAll(MONTH_AS_NUMBER, '').replace(UNSUPPORTED, '');
    if (!GENERAL.test(xml)) this.#numbers.define(NAME.exec(xml)?.[1] ?? '', xml);
    this.#numberStyle = undefined;
  }

  styleTag({ written }: Tag): void {
    this.#styleTag = written;
    const numberStyle = NUMBER_STYLE.exec(written)?.[0];
    if (!numberStyle || FAMILY.exec(written)?.[1] !== 'table-cell') return;
    const name = NAME.exec(written)?.[1] ?? '';
    this.#cells.define(name, `<style name="${name}" family="table-cell" ${numberStyle}/>`);
  }

  tableProperties({ written }: Tag): void {
    if (DISPLAY.exec(written)?.[1] === 'false') this.#hiddenTables.add(NAME.exec(this.#styleTag)?.[1] ?? '');
  }

  hidesTable(tableTag: string): boolean {
    return this.#hiddenTables.has(STYLE.exec(tableTag)?.[1]);
  }

  usedBy(rows: string): string {
    const cellStyles = this.#cells.usedBy(rows);
    return this.#numbers.usedBy(cellStyles) + cellStyles;
  }
}
