import { LIMITS } from '../../../../shared/limits.ts';
import { serialOfIsoDate } from '../dates.ts';
import { editedValue, type NumberCell } from '../writing/edited-values.ts';
import { escapeXml } from '../writing/sheet-xml.ts';
import type { Typing } from '../writing/typed-values.ts';
import { type CellXml, savedValue, styleOf, typeOf } from './cells.ts';
import { Unsafe } from './change.ts';
import type { Styles } from './styles.ts';

/** Puts new text into cells, as the type that they had or are to get. */
export class CellEditor {
  readonly #styles: Styles;
  readonly #date1904: boolean;
  readonly #prefix: string;

  constructor(styles: Styles, date1904: boolean, prefix: string) {
    this.#styles = styles;
    this.#date1904 = date1904;
    this.#prefix = prefix;
  }

  /** An empty cell of a new column, with the font and borders of its neighbour. */
  blank(column: number, neighbour: CellXml | undefined): CellXml {
    return this.#cell(column, this.#styles.withFormat(styleOf(neighbour), 'General') ?? 0);
  }

  text(cell: CellXml, text: string): CellXml {
    if (text.length > LIMITS.excelCellCharacters) throw new Unsafe('a cell would hold more text than Excel allows');
    if (text === '') return this.#cell(cell.column, styleOf(cell));
    const p = this.#prefix;
    const value = `<${p}is><${p}t xml:space="preserve">${escapeXml(text)}</${p}t></${p}is>`;
    return this.#cell(cell.column, styleOf(cell), 'inlineStr', value);
  }

  /** A blank cell that is filled takes the type of `above`. */
  edited(cell: CellXml, text: string, typing: Typing | undefined, above: CellXml | undefined): CellXml {
    const model = cell.value === '' && above ? above : cell;
    if (typeOf(model) === 'b' && /^(true|false)$/i.test(text))
      return this.#cell(cell.column, styleOf(cell), 'b', this.#value(String(Number(/t/i.test(text)))));
    const old = this.#numberIn(model);
    // The value above is only a model, and its hidden digits are not this cell's.
    const number = editedValue(text, old && model !== cell ? { ...old, value: '0' } : old, typing, this.#date1904);
    if (!number) return this.text(cell, text);
    const style =
      number.format === old?.format ? styleOf(model) : this.#styles.withFormat(styleOf(cell), number.format);
    if (style === undefined && typing?.as === 'date') return this.text(cell, text);
    return this.#cell(cell.column, style ?? 0, undefined, this.#value(number.value));
  }

  #numberIn(cell: CellXml): NumberCell | undefined {
    const [type, written] = [typeOf(cell), savedValue(cell)];
    const value =
      type === 'd' ? serialOfIsoDate(written, this.#date1904) : type === 'n' && written ? written : undefined;
    return value === undefined ? undefined : { value: String(value), format: this.#styles.codeOf(styleOf(cell)) };
  }

  #value(value: string): string {
    return `<${this.#prefix}v>${value}</${this.#prefix}v>`;
  }

  #cell(column: number, style: number, type?: string, value = ''): CellXml {
    return { column, attributes: (style ? ` s="${style}"` : '') + (type ? ` t="${type}"` : ''), value };
  }
}
