import { withAttribute } from '../writing/xml-text.ts';
import { LAST_COLUMN } from './areas.ts';
import { CellEditor } from './cell-editor.ts';
import { type CellXml, cellsIn, cellXml, hasFormula, renumbered, rowNumber, rowTag } from './cells.ts';
import type { Moves } from './moves.ts';
import type { Sheet } from './outline.ts';
import type { Rewriting } from './rewriting.ts';
import { formulaOfCopy, type RowFate, RowFormulas } from './row-formulas.ts';

const UNTOUCHED: RowFate = { stays: () => true, isEdited: () => false };
const REMOVED: RowFate = { stays: () => false, isEdited: () => false };

/** Rewrites the rows of one sheet, which come to it in order. A row that only moves is not parsed. */
export class SheetRows {
  readonly #rewriting: Rewriting;
  readonly #moves: Moves | undefined;
  readonly #prefix: string;
  readonly #formulas: RowFormulas;
  readonly #editor: CellEditor;
  readonly #put: (row: number, xml: string) => void;
  /** By the source's column. */
  readonly #above: CellXml[] = [];
  #previous = '';
  #row = 0;

  /** `put` gets each row of the result, with its number there. */
  constructor(rewriting: Rewriting, sheet: Sheet, prefix: string, put: (row: number, xml: string) => void) {
    this.#rewriting = rewriting;
    this.#moves = rewriting.follower.moves.get(sheet);
    this.#prefix = prefix;
    this.#formulas = new RowFormulas(rewriting, sheet);
    this.#editor = new CellEditor({ styles: rewriting.styles, date1904: rewriting.follower.outline.date1904 }, prefix);
    this.#put = put;
  }

  add(xml: string): void {
    const moves = this.#moves;
    const before = this.#row;
    const row = rowNumber(xml) ?? before + 1;
    this.#row = row;
    if (moves?.change.newHeader && before < moves.change.firstRow && row >= moves.change.firstRow)
      this.#addHeader(moves);
    const place = moves ? moves.rows.place(row) : row;
    const edits = place === undefined ? undefined : this.#editsOf(xml, row);
    const isReshaped = moves !== undefined && !moves.standsApart(row, row);
    const isTouched = place === undefined || edits !== undefined || moves?.rows.reorders(row, row);
    if (isTouched && /^[^>]*\shidden=["'][1t]/.test(xml)) this.#rewriting.findings.hiddenRows++;

    const hasFormulas = this.#formulas.fills(row) || hasFormula(xml);
    if (place === undefined) {
      if (hasFormulas) this.#formulas.follow(cellsIn(xml), row, REMOVED);
    } else if (hasFormulas || edits || (isReshaped && moves.columns.changes)) {
      let cells = cellsIn(xml);
      if (hasFormulas) this.#formulas.follow(cells, row, isReshaped ? fateOf(moves, edits) : editsInPlace(edits));
      if (isReshaped) cells = this.#moved(cells, moves, place);
      if (moves && edits) cells = this.#edited(cells, edits, moves, row);
      this.#write(withAttribute(rowTag(xml, place), 'spans'), cells, place);
    } else this.#put(place, renumbered(xml, place, row));
    if (moves && (row > moves.change.firstRow || !moves.change.hasHeader)) this.#previous = xml;
  }

  #editsOf(xml: string, row: number): Map<number, string> | undefined {
    const moves = this.#moves;
    const edits = moves?.change.edits(row);
    if (!moves || !edits || row <= (moves.change.lastDataRow ?? row)) return edits;
    for (const { formula, column } of cellsIn(xml)) if (formula) edits.delete(moves.columns.place(column) ?? -1);
    return edits;
  }

  #write(tag: string, cells: CellXml[], row: number): void {
    let xml = tag.replace(/\/>$/, '>');
    for (const cell of cells) xml += cellXml(cell, row, this.#prefix);
    this.#put(row, `${xml}</${this.#prefix}row>`);
  }

  #addHeader({ change: { newHeader = [], firstRow } }: Moves): void {
    const cells = newHeader.map((name, column) => this.#editor.text(this.#editor.blank(column), name));
    this.#write(`<${this.#prefix}row r="${firstRow}">`, cells, firstRow);
  }

  #moved(cells: CellXml[], moves: Moves, row: number): CellXml[] {
    if (!moves.columns.changes) return cells;
    const { columns, width } = moves.change;
    const byColumn: CellXml[] = [];
    for (const cell of cells) if (cell.column < width) byColumn[cell.column] = cell;
    const moved: CellXml[] = [];
    for (const [column, { from }] of columns.entries()) {
      const cell = from === undefined ? this.#editor.blank(column, moved.at(-1) ?? cells[0]) : byColumn[from];
      if (!cell || (from === undefined && cell.attributes === '')) continue;
      moved.push({
        ...cell,
        column,
        formula: moves.isNew(column) ? formulaOfCopy(cell.formula, row, column) : cell.formula,
      });
    }
    for (const cell of cells) {
      const column = cell.column + columns.length - width;
      if (cell.column >= width && column <= LAST_COLUMN) moved.push({ ...cell, column });
    }
    return moved;
  }

  #edited(cells: CellXml[], edits: Map<number, string>, moves: Moves, row: number): CellXml[] {
    const { columns, firstRow, hasHeader } = moves.change;
    const byColumn: CellXml[] = [];
    for (const cell of cells) byColumn[cell.column] = cell;
    for (const [column, text] of edits) {
      const cell = byColumn[column] ?? this.#editor.blank(column);
      const { from, typing } = columns[column] ?? {};
      byColumn[column] =
        hasHeader && row === firstRow
          ? this.#editor.text(cell, text)
          : this.#editor.edited(cell, text, typing, cell.value === '' ? this.#cellAbove(from) : undefined);
    }
    return byColumn.filter(Boolean);
  }

  /** The nearest filled cell that is known above, in a column of the source. */
  #cellAbove(column: number | undefined): CellXml | undefined {
    if (column === undefined) return undefined;
    for (const cell of cellsIn(this.#previous)) if (cell.value !== '') this.#above[cell.column] = cell;
    this.#previous = '';
    return this.#above[column];
  }
}

function fateOf({ columns }: Moves, edits: Map<number, string> | undefined): RowFate {
  const isEdited = (column: number): boolean => edits?.has(columns.place(column) ?? -1) === true;
  return { stays: (column) => columns.place(column) !== undefined, isEdited };
}

const editsInPlace = (edits: Map<number, string> | undefined): RowFate =>
  edits ? { ...UNTOUCHED, isEdited: (column) => edits.has(column) } : UNTOUCHED;
