import { LIMITS } from '../../../../shared/limits.ts';
import { serialOfIsoDate } from '../dates.ts';
import type { Cell } from '../workbook.ts';
import { type Editing, editedCell, textCell } from '../writing/edited-cells.ts';
import { escapeXml } from '../writing/sheet-xml.ts';
import type { Typing } from '../writing/typed-values.ts';
import { type CellXml, savedValue, styleOf, typeOf } from './cells.ts';
import { Unsafe } from './change.ts';

/** Puts new text into the XML of cells. */
export class CellEditor {
  readonly #editing: Editing;
  readonly #prefix: string;

  constructor(editing: Editing, prefix: string) {
    this.#editing = editing;
    this.#prefix = prefix;
  }

  /** An empty cell of a new column, with the font and borders of its neighbour. */
  blank(column: number, neighbour?: CellXml): CellXml {
    const style = this.#editing.styles.withFormat(styleOf(neighbour), 'General') ?? 0;
    return this.#written({ column, type: 'blank', value: '', style });
  }

  text(cell: CellXml, text: string): CellXml {
    return this.#written(textCell(this.#read(cell), text));
  }

  edited(cell: CellXml, text: string, typing: Typing | undefined, above: CellXml | undefined): CellXml {
    return this.#written(editedCell(this.#read(cell), text, this.#editing, typing, above && this.#read(above)));
  }

  /** Without its text, which an edit does not need. */
  #read(cell: CellXml): Cell {
    const [written, saved] = [typeOf(cell), savedValue(cell)];
    const serial = written === 'd' ? serialOfIsoDate(saved, this.#editing.date1904) : undefined;
    const number = written === 'n' ? saved : serial?.toString();
    const type = cell.value === '' ? 'blank' : written === 'b' ? 'boolean' : number ? 'number' : 'text';
    return { column: cell.column, type, value: number ?? '', style: styleOf(cell) };
  }

  #written({ column, type, value, style }: Cell): CellXml {
    if (value.length > LIMITS.excelCellCharacters) throw new Unsafe('a cell would hold more text than Excel allows');
    const p = this.#prefix;
    const styled = style ? ` s="${style}"` : '';
    if (type === 'blank') return { column, attributes: styled, value: '' };
    if (type !== 'text')
      return { column, attributes: styled + (type === 'boolean' ? ' t="b"' : ''), value: `<${p}v>${value}</${p}v>` };
    const text = `<${p}is><${p}t xml:space="preserve">${escapeXml(value)}</${p}t></${p}is>`;
    return { column, attributes: `${styled} t="inlineStr"`, value: text };
  }
}
