import { escapeXml } from '../writing/sheet-xml.ts';
import { attribute, editAttribute, prefixOf, startTag, withAttribute } from '../writing/xml-text.ts';
import { type Area, areaName, cellArea, cellName, holds, isOneCell, parseArea } from './areas.ts';
import { CellFormulas } from './cell-formulas.ts';
import { CellSet } from './cell-set.ts';
import { type CellXml, dropValue, savedValue, typeOf } from './cells.ts';
import { Unsafe } from './change.ts';
import type { Site } from './follower.ts';
import type { Moves } from './moves.ts';
import type { Sheet } from './outline.ts';
import { onSheet, type Rewriting } from './rewriting.ts';

/** Cells that one formula fills. Only the first of them says so. */
interface Filled {
  area: Area;
  isStale: boolean;
}

/** What the steps did to the cells of a row, by their columns in the source. */
export interface RowFate {
  stays(column: number): boolean;
  isEdited(column: number): boolean;
}

/** Makes the formulas of one sheet follow, and drops the saved values that may be wrong. It must see every row. */
export class RowFormulas {
  readonly #rewriting: Rewriting;
  readonly #sheet: Sheet;
  readonly #moves: Moves | undefined;
  readonly #formulas = new CellFormulas();
  readonly #dropped = new CellSet();
  #filled: Filled[] = [];

  constructor(rewriting: Rewriting, sheet: Sheet) {
    this.#rewriting = rewriting;
    this.#sheet = sheet;
    this.#moves = rewriting.follower.moves.get(sheet);
  }

  /** Whether an array formula above reaches into the row. */
  fills(row: number): boolean {
    if (this.#filled.length > 0) this.#filled = this.#filled.filter(({ area }) => area.bottom >= row);
    return this.#filled.length > 0;
  }

  /** Changes the cells, which are still in their places in the source. */
  follow(cells: CellXml[], row: number, fate: RowFate): void {
    const reads = new Map<CellXml, number[] | undefined>();
    const uncertain = new Set<number>();
    for (const cell of cells) {
      const { column, formula } = cell;
      const isEdited = fate.isEdited(column);
      if (formula) {
        if (savedValue(cell) === '' && typeOf(cell) !== 'str') uncertain.add(column);
        const stays = fate.stays(column) && !isEdited;
        const columns = this.#followCell(cell, formula, row, stays);
        if (stays) reads.set(cell, columns);
      }
      const filled = this.#filled.find(({ area }) => holds(area, row, column));
      if (filled && isEdited) throw this.#arrayRefusal(filled.area, 'edited');
      if (filled && fate.stays(column)) reads.set(cell, filled.isStale ? undefined : []);
      if (isEdited && formula) this.#rewriting.findings.overwritten++;
    }
    for (let known = -1; known < uncertain.size; ) {
      known = uncertain.size;
      for (const [cell, columns] of reads) {
        if (columns && !columns.some((column) => uncertain.has(column) || fate.isEdited(column))) continue;
        reads.delete(cell);
        uncertain.add(cell.column);
        this.#drop(cell, row);
      }
    }
  }

  #drop(cell: CellXml, row: number): void {
    dropValue(cell);
    this.#dropped.add(row, cell.column);
    this.#rewriting.findings.dropped.set(this.#sheet.name, this.#dropped);
  }

  /** Gives the columns of its own row that the formula's value rests on, if it rests on nothing else. */
  #followCell(cell: CellXml, element: string, row: number, stays: boolean): number[] | undefined {
    const { follower, staleness, findings } = this.#rewriting;
    const sheet = this.#sheet;
    const { formula, offset } = this.#formulas.read(element, row, cell.column);
    let tag = startTag(element);
    const type = tag.includes('t=') ? attribute(tag, 't') : undefined;
    if (type === 'array' || type === 'dataTable') {
      const area = parseArea(attribute(tag, 'ref') ?? cellName(row, cell.column));
      const isStale = type === 'dataTable' || staleness.readsAffected(formula, sheet);
      if (!isOneCell(area)) this.#filled.push({ area, isStale });
      tag = withAttribute(tag, 'ref', areaName(this.#arrayAfter(area)));
    }
    if (!stays) return undefined;
    const site: Site = {
      sheet,
      row,
      offset,
      table: follower.outline.tableAt(sheet, row, cell.column),
      what: () => onSheet(`the formula in ${cellName(row, cell.column)}`, sheet),
    };
    if (type === 'dataTable') {
      for (const input of ['r1', 'r2']) tag = editAttribute(tag, input, (name) => follower.text(name, site));
    }
    // Copies that shared one formula need no longer be alike, or side by side.
    if (type === 'shared') tag = ['t', 'si', 'ref'].reduce((left, name) => withAttribute(left, name), tag);
    cell.formula = `${tag.replace(/\/>$/, '>')}${escapeXml(follower.formula(formula, site))}</${prefixOf(tag)}f>`;
    findings.findsByPlace ||= formula.functions.some((name) => name === 'INDIRECT' || name === 'OFFSET');
    return type === 'dataTable' ? undefined : staleness.ownColumns(formula, site);
  }

  #arrayAfter(area: Area): Area {
    const moves = this.#moves;
    const after = moves?.area(area) ?? area;
    if (!moves || after === 'gone') return area;
    if (isOneCell(area)) return after as Area;
    if (area.top < area.bottom && moves.rows.reorders(area.top, area.bottom)) throw this.#arrayRefusal(area, 'sorted');
    const isIntact =
      moves.rows.keepsTogether(area.top, area.bottom) && moves.columnsIn(area).keepsTogether(area.left, area.right);
    if (after === 'scattered' || !isIntact) throw this.#arrayRefusal(area, 'removed or moved');
    return after;
  }

  #arrayRefusal(area: Area, how: string): Unsafe {
    return new Unsafe(
      `${onSheet(`one array formula fills ${areaName(area)}`, this.#sheet)}, and a part of it would be ${how}`,
    );
  }
}

/** For a further copy of a cell, since an array formula names the cell that it is in. */
export const formulaOfCopy = (formula: string | undefined, row: number, column: number): string | undefined =>
  formula && editAttribute(formula, 'ref', () => areaName(cellArea(row, column)));
