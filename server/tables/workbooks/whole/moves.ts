import { type Area, LAST_COLUMN, LAST_ROW } from './areas.ts';
import { Axis, type Lost, type Span } from './axis.ts';
import { type SheetChange, Unsafe } from './change.ts';

function rowAxis({ kept, removed, firstRow, newHeader }: SheetChange): Axis {
  const inOrder = kept.slice().sort();
  const last = removed.reduce((most, row) => Math.max(most, row), Math.max(firstRow, inOrder.at(-1) ?? 0));
  const places = new Int32Array(last + 1);
  for (const row of removed) places[row] = -1;
  let next = 0;
  for (let row = 0; row <= last; row++) {
    if (newHeader && row === firstRow) next++;
    if (places[row] === 0) places[row] = next++;
  }
  if (next > LAST_ROW + 1) throw new Unsafe('its sheet is full, so there is no room for a header');
  const slots = inOrder.map((row) => places[row]);
  for (let at = 0; at < kept.length; at++) places[kept[at]] = slots[at];
  return new Axis(places, next - places.length, LAST_ROW);
}

/** References follow the first copy of a column that is repeated. */
function columnAxis({ columns, width }: SheetChange): Axis {
  if (columns.length > LAST_COLUMN + 1) throw new Unsafe('it would have more columns than Excel can hold');
  const places = Int32Array.from({ length: width }, (_, column) => columns.findIndex(({ from }) => from === column));
  return new Axis(places, columns.length - width, LAST_COLUMN);
}

const STILL = new Axis(new Int32Array(), 0, LAST_COLUMN);

const areaOf = ([top, bottom]: Span, [left, right]: Span): Area => ({ top, left, bottom, right });

function joined(rows: Span | Lost, columns: Span | Lost): Area | Lost {
  if (rows === 'gone' || columns === 'gone') return 'gone';
  return rows === 'scattered' || columns === 'scattered' ? 'scattered' : areaOf(rows, columns);
}

/** Where the cells of a changed sheet go. */
export class Moves {
  readonly change: SheetChange;
  readonly rows: Axis;
  readonly columns: Axis;

  constructor(change: SheetChange) {
    this.change = change;
    this.rows = rowAxis(change);
    this.columns = columnAxis(change);
  }

  get movesCells(): boolean {
    return this.rows.changes || this.columns.changes;
  }

  /** Titles and notes are no part of any column. */
  standsApart(top: number, bottom: number): boolean {
    return bottom < this.change.firstRow || (top === bottom && this.change.notes?.has(top) === true);
  }

  columnsIn({ top, bottom }: Pick<Area, 'top' | 'bottom'>): Axis {
    return this.standsApart(top, bottom) ? STILL : this.columns;
  }

  /** Where these very cells are afterwards. */
  area(area: Area): Area | Lost {
    return joined(this.rows.span(area.top, area.bottom), this.columnsIn(area).span(area.left, area.right));
  }

  /** Like `area`, for what may lie in several pieces. */
  pieces(area: Area): Area[] {
    const columns = this.columnsIn(area).pieces(area.left, area.right);
    return this.rows.pieces(area.top, area.bottom).flatMap((rows) => columns.map((span) => areaOf(rows, span)));
  }

  /** For what marks a part of the sheet, such as a filter or a print area. It takes in new columns at its sides. */
  region(area: Area): Area | undefined {
    const axis = this.columnsIn(area);
    const pieces = axis.pieces(area.left, area.right);
    const rows = this.rows.slots(area.top, area.bottom);
    if (rows === 'gone' || pieces.length === 0) return undefined;
    const region = areaOf(rows, [pieces[0][0], pieces[pieces.length - 1][1]]);
    return axis === STILL ? region : this.withNewColumns(region);
  }

  withNewColumns(area: Area): Area {
    let { left, right } = area;
    while (this.isNew(left - 1)) left--;
    while (this.isNew(right + 1)) right++;
    return { ...area, left, right };
  }

  /** Of a column of the result: it is new, or a further copy. */
  isNew(column: number): boolean {
    const result = this.change.columns[column];
    return result !== undefined && (result.from === undefined || this.columns.place(result.from) !== column);
  }
}

export const whyLost = (lost: Lost, cells: string): string =>
  lost === 'gone' ? `${cells}, which would be removed` : `${cells}, whose cells would no longer lie together`;
