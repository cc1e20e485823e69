import { stringifyStructRef } from '@borgar/fx/xlsx';
import { type Area, areaName, numbersFrom } from './areas.ts';
import { Unsafe } from './change.ts';
import type { TableReference } from './formula.ts';
import { type Moves, whyLost } from './moves.ts';
import { type ExcelTable, nameKey } from './outline.ts';

export interface TableColumn {
  name: string;
  /** Its place in the old table, unless it is new. */
  from?: number;
}

/** What becomes of one of Excel's tables on a changed sheet. */
export class TableMove {
  readonly table: ExcelTable;
  readonly area: Area;
  readonly hasTotals: boolean;
  readonly columns: TableColumn[];
  readonly #moves: Moves;

  constructor(table: ExcelTable, moves: Moves) {
    const { area, hasHeader, hasTotals } = table;
    const { rows } = moves;
    this.table = table;
    this.#moves = moves;
    const moved = moves.area(area);
    if (typeof moved === 'string') throw this.#unsafe(`lies in ${whyLost(moved, areaName(area))}`);
    this.area = hasHeader && area.top === moves.change.firstRow ? moves.withNewColumns(moved) : moved;
    this.hasTotals = hasTotals && rows.place(area.bottom) !== undefined;
    if (hasHeader && rows.place(area.top) !== moved.top) throw this.#unsafe(`would lose its header, row ${area.top}`);
    if (this.hasTotals && rows.place(area.bottom) !== moved.bottom)
      throw this.#unsafe(`would have its total, row ${area.bottom}, sorted in with the other rows`);
    if (moved.bottom - moved.top < Number(hasHeader) + Number(this.hasTotals))
      throw this.#unsafe('would have no rows left');
    this.columns = numbersFrom(this.area.left, this.area.right).map((column) => this.#columnAt(column));
    const keys = this.columns.map(({ name }) => nameKey(name));
    const twice = this.columns.find((_, at) => keys.indexOf(keys[at]) < at);
    if (twice) throw this.#unsafe(`would have two columns named “${twice.name}”`);
    if (keys.includes('')) throw this.#unsafe('would have a column without a name');
  }

  get keepsColumns(): boolean {
    const before = this.table.columns;
    return (
      this.columns.length === before.length &&
      this.columns.every(({ name, from }, at) => from === at && name === before[at])
    );
  }

  /** The reference's new text. `what` holds it, for a refusal. */
  follow(reference: TableReference, what: () => string): string {
    if (reference.sections.join() === 'totals' && this.table.hasTotals && !this.hasTotals)
      throw new Unsafe(`${what()} needs ${whyLost('gone', reference.text)}`);
    if (reference.columns.length === 0 || this.keepsColumns) return reference.text;
    const { left, right } = columnsOf(this.table, reference);
    const span = this.#moves.columnsIn(this.table.area).span(left, right);
    if (typeof span === 'string') throw new Unsafe(`${what()} needs ${whyLost(span, reference.text)}`);
    const columns = [...new Set(span)].map((column) => this.columns[column - this.area.left].name);
    if (columns.join('\0') === reference.columns.join('\0')) return reference.text;
    return stringifyStructRef({ table: reference.table, sections: reference.sections, columns }, { thisRow: true });
  }

  #columnAt(column: number): TableColumn {
    const { area, hasHeader, columns } = this.table;
    const { change } = this.#moves;
    const source = this.#moves.standsApart(area.top, area.bottom) ? column : change.columns[column]?.from;
    const from = source === undefined ? undefined : source - area.left;
    const edited = hasHeader ? change.edits(area.top)?.get(column) : undefined;
    const name = edited ?? columns[from ?? -1] ?? (hasHeader ? '' : `Column ${column + 1}`);
    return { name, from: this.#moves.isNew(column) ? undefined : from };
  }

  #unsafe(why: string): Unsafe {
    return new Unsafe(`the table “${this.table.name}” on the sheet “${this.table.sheet.name}” ${why}`);
  }
}

/** The sheet's columns that a reference to a table means. */
export function columnsOf({ area, columns }: ExcelTable, reference: TableReference): Pick<Area, 'left' | 'right'> {
  const places = reference.columns.map((name) => columns.findIndex((column) => nameKey(column) === nameKey(name)));
  if (places.length === 0 || places.includes(-1)) return area;
  return { left: area.left + Math.min(...places), right: area.left + Math.max(...places) };
}
