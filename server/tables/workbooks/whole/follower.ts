import { type Area, areaName, sameArea } from './areas.ts';
import type { Lost, Span } from './axis.ts';
import { type SheetChange, Unsafe } from './change.ts';
import {
  type CellsReference,
  copiedArea,
  type Formula,
  type NameReference,
  NO_OFFSET,
  type Offset,
  parseFormula,
  type Reference,
  type TableReference,
  writeCells,
} from './formula.ts';
import { followColumnNumber } from './lookups.ts';
import { Moves, whyLost } from './moves.ts';
import type { ExcelTable, Outline, Sheet } from './outline.ts';
import { columnsOf, TableMove } from './table-moves.ts';

/** Where a formula stands. */
export interface Site {
  sheet?: Sheet;
  /** What holds it, for a refusal: `the formula in B2 on the sheet “Summary”`. */
  what(): string;
  /** Its row in the source, if it is in a cell. */
  row?: number;
  /** The table that it is in, which `[Price]` then means. */
  table?: ExcelTable;
  offset?: Offset;
  /** Of a rule for many rows, or a name: its rows without `$` count from where it is used, and move by so many. */
  relativeRows?: number;
}

/** These take a cell for where it is, and not for what it holds. */
const BY_POSITION = new Set(['OFFSET', 'ROW', 'ROWS']);

/** Makes references follow their cells. */
export class Follower {
  readonly outline: Outline;
  readonly moves = new Map<Sheet, Moves>();
  readonly tables = new Map<ExcelTable, TableMove>();

  constructor(outline: Outline, changes: SheetChange[]) {
    this.outline = outline;
    for (const change of changes) this.moves.set(outline.sheetsNamed(change.sheet)[0], new Moves(change));
    for (const table of outline.tables) {
      const moves = this.moves.get(table.sheet);
      if (moves) this.tables.set(table, new TableMove(table, moves));
    }
  }

  text(written: string, site: Site): string {
    return this.formula(parseFormula(written), site);
  }

  formula({ parts }: Formula, site: Site): string {
    const texts = parts.map((part) => (typeof part === 'string' ? part : this.#reference(part, site)));
    for (const part of parts) {
      if (typeof part === 'string' || !part.call?.name.match(/LOOKUP$|^INDEX$/)) continue;
      const { sheet, area } = this.cellsOf(part, site) ?? {};
      const moves = sheet && this.moves.get(sheet);
      if (moves && area) followColumnNumber(texts, part, area, moves, site.what);
    }
    return texts.join('');
  }

  /** The cells of a reference, if they are plainly one area of one sheet. */
  cellsOf(reference: Reference, site: Site): { sheet: Sheet; area: Area } | undefined {
    if (reference.kind === 'cells') {
      const sheets = this.sheetsOf(reference, site.sheet);
      const area = copiedArea(reference, site.offset ?? NO_OFFSET);
      return sheets.length === 1 ? { sheet: sheets[0], area } : undefined;
    }
    const table = this.#tableOf(reference, site);
    if (reference.kind === 'table') {
      if (!table) return undefined;
      const { left, right } = columnsOf(table, reference);
      const rows = reference.sections.includes('this row') && site.row ? { top: site.row, bottom: site.row } : {};
      return { sheet: table.sheet, area: { ...table.area, left, right, ...rows } };
    }
    if (table) return table;
    const [only, ...more] = this.outline.definition(reference.name, reference.sheet ?? site.sheet?.name)?.parts ?? [];
    if (typeof only !== 'object' || more.length > 0 || only.kind === 'name') return undefined;
    const isFixed = only.kind === 'table' || Object.values(only.fixed).every(Boolean);
    return isFixed ? this.cellsOf(only, { what: site.what }) : undefined;
  }

  sheetsOf({ sheet }: CellsReference, own: Sheet | undefined): Sheet[] {
    return sheet === undefined ? (own ? [own] : []) : this.outline.sheetsNamed(sheet);
  }

  #tableOf(reference: TableReference | NameReference, site: Site): ExcelTable | undefined {
    const name = reference.kind === 'table' ? reference.table : reference.name;
    return name ? this.outline.tableNamed(name) : site.table;
  }

  #reference(reference: Reference, site: Site): string {
    if (reference.kind === 'name') return reference.text;
    if (reference.kind === 'table') {
      const table = this.#tableOf(reference, site);
      if (!table) return reference.text;
      // LibreOffice cannot work out one that does not name its table.
      const named = reference.table
        ? reference
        : { ...reference, table: table.name, text: table.name + reference.text };
      return this.tables.get(table)?.follow(named, site.what) ?? named.text;
    }
    const before = copiedArea(reference, site.offset ?? NO_OFFSET);
    const [after = before, ...others] = this.sheetsOf(reference, site.sheet).map((sheet) =>
      this.#area(reference, before, sheet, site),
    );
    if (others.some((other) => !sameArea(other, after)))
      throw new Unsafe(`${site.what()} needs ${reference.text}, whose cells would differ from sheet to sheet`);
    return sameArea(after, reference.area) ? reference.text : writeCells(reference, after);
  }

  #area(reference: CellsReference, area: Area, sheet: Sheet, site: Site): Area {
    const moves = this.moves.get(sheet);
    const isOwn = sheet === site.sheet;
    const rows = rowsAfter(reference, area, moves, isOwn ? site : { ...site, row: undefined });
    const axis = reference.form === 'rows' ? undefined : moves?.columnsIn(area);
    let columns = axis?.span(area.left, area.right) ?? [area.left, area.right];
    // It reads only the first column and one other, so strangers among them do no harm.
    if (axis && columns === 'scattered' && reference.call?.name === 'VLOOKUP') {
      const ends = axis.pieces(area.left, area.right).flat();
      columns = [axis.place(area.left) ?? ends[0], ends[ends.length - 1]];
    }
    if (typeof rows !== 'string' && typeof columns !== 'string')
      return { top: rows[0], bottom: rows[1], left: columns[0], right: columns[1] };
    const lost = rows === 'gone' || columns === 'gone' ? 'gone' : 'scattered';
    throw new Unsafe(`${site.what()} needs ${whyLost(lost, areaName(area) + (isOwn ? '' : ` on “${sheet.name}”`))}`);
  }
}

function rowsAfter(reference: CellsReference, area: Area, moves: Moves | undefined, site: Site): Span | Lost {
  const { fixed, form, call, isCorner } = reference;
  const { top, bottom } = area;
  const { row, relativeRows } = site;
  if (form === 'columns') return [top, bottom];
  const rows = moves?.rows;
  const slots = (): Span => {
    const first = rows?.slot(top) ?? top;
    const span = rows?.slots(top, bottom) ?? [top, bottom];
    return span === 'gone' ? [first, first] : span;
  };
  const endsMovedBy = (by: number): Span => [
    fixed.top ? slots()[0] : Math.max(1, top + by),
    fixed.bottom ? slots()[1] : Math.max(1, bottom + by),
  ];
  if (relativeRows !== undefined && !(fixed.top && fixed.bottom)) return endsMovedBy(relativeRows);
  if (!rows) return [top, bottom];

  if (rows.reordered && row !== undefined && fixed.top !== fixed.bottom) {
    // A running total, such as SUM($E$2:E9) in row 9, runs over the rows in their new order.
    const spansAll = fixed.top ? top <= rows.reordered[0] : bottom >= rows.reordered[1];
    const isBeside = Math.abs((fixed.top ? bottom : top) - row) <= 1;
    if (spansAll && isBeside) return endsMovedBy((rows.place(row) ?? row) - row);
  }
  const isOwnRow = top === row && bottom === row && !fixed.top;
  const isByPosition = isCorner || (call?.argument === 0 && BY_POSITION.has(call.name));
  return isByPosition && !isOwnRow ? slots() : rows.span(top, bottom);
}
