import { type CellKind, isValue, kindOf } from './cell-kinds.ts';
import { isCaption, isColumnName } from './column-words.ts';
import { commonest, shareOf, spread } from './tally.ts';
import type { Trial } from './trial.ts';

const BODY_ROWS = 16;

/** What speaks for a row being the header, or data. */
export interface RowSigns {
  row: number;
  /** Cells that are not empty. */
  filled: number;
  /** Cells that differ in kind from their column, or are common column names. */
  labels: number;
  /** Cells that are common column names. */
  names: number;
  /** Cells that are values like those below them. */
  values: number;
  /** It holds an email address where the rows below do. */
  hasAddress: boolean;
  /** The first column below it holds numbers, dates or addresses. */
  standsOverValues: boolean;
  /** It reads like a title, and the rows below do not. */
  isCaption: boolean;
  isData: boolean;
}

interface BodyRow {
  row: number;
  cells: string[];
  kinds: CellKind[];
}

const asNumber = (kind: CellKind): CellKind => (kind === 'year' ? 'number' : kind);
const shapeOf = (code: string): string => code.trim().replace(/\d+/g, '9');
const filledIn = (cells: string[]): number => cells.filter((cell) => cell.trim() !== '').length;

/** Such as 2019, 2020, 2021 or 1, 2, 3 at the end of a row that starts with a word or with nothing. */
function endsInSeries(cells: string[], kinds: CellKind[]): boolean {
  const start = kinds.findIndex(isValue);
  const numbers = cells.slice(start).filter(Boolean).map(Number);
  const step = numbers[1] - numbers[0];
  if (start < 0 || numbers.length < 3 || (start === 0 && kinds[0] !== 'year')) return false;
  return step !== 0 && numbers.every((number, index) => number === numbers[0] + index * step);
}

/** The rows deep in a sample, which are surely data, as a standard to hold its first rows against. */
export class Body {
  /** How many cells a usual row fills. */
  readonly filled: number;
  /** No column holds numbers, dates or addresses. */
  readonly isAllWords: boolean;
  readonly #trial: Trial;
  readonly #rows: BodyRow[];

  constructor(trial: Trial) {
    const later = trial.rows.slice(Math.ceil(trial.rows.length / 4));
    const usual = later.filter((row) => trial.widthOf(row) === trial.width);
    this.#trial = trial;
    this.#rows = spread(usual.length > Math.max(later.length / 3, 1) ? usual : later, BODY_ROWS)
      .map((row) => ({ row, cells: trial.cells(row), kinds: trial.cells(row).map(kindOf) }))
      .filter(({ cells }) => filledIn(cells) > 0);
    const counts = this.#rows.map(({ cells }) => filledIn(cells)).sort((a, b) => a - b);
    this.filled = counts[counts.length >> 1] ?? 1;
    this.isAllWords = shareOf(this.#rows, ({ kinds }) => kinds.some(isValue)) < 0.5;
  }

  signsOf(row: number): RowSigns {
    const cells = this.#trial.cells(row);
    const kinds = cells.map(kindOf);
    const isSeries = endsInSeries(cells, kinds);
    const signs = { row, filled: filledIn(cells), labels: 0, names: 0, values: 0, hasAddress: false };
    // Joined files repeat their header, and a repeat says nothing about it.
    const later = this.#rows.filter((other) => other.row > row && other.cells.some((cell, at) => cell !== cells[at]));

    for (const [column, cell] of cells.entries()) {
      const kind = kinds[column];
      if (kind === 'blank') continue;
      const verdict = isSeries && kind === 'year' ? 'label' : this.#judge(cell, kind, column, later);
      if (verdict === 'name') signs.names++;
      if (verdict === 'name' || verdict === 'label') signs.labels++;
      if (verdict === 'value' && !(isSeries && cells.length > 4)) signs.values++;
      signs.hasAddress ||= kind === 'email' && verdict === 'value';
    }
    const isData = kinds.includes('email') || (signs.values > 2 * signs.labels && signs.values > 4 * signs.names);
    const isLikeTitle = (other: string[]): boolean => other.slice(0, 2).some(isCaption);
    return {
      ...signs,
      isData,
      standsOverValues: shareOf(later, (other) => isValue(other.kinds[0])) >= 0.6,
      isCaption: signs.names === 0 && isLikeTitle(cells) && shareOf(later, (other) => isLikeTitle(other.cells)) < 0.3,
    };
  }

  #judge(cell: string, kind: CellKind, column: number, later: BodyRow[]): 'name' | 'label' | 'value' | undefined {
    const below = later.filter((other) => (other.kinds[column] ?? 'blank') !== 'blank');
    const kinds = below.map((other) => other.kinds[column]);
    const usualKind = commonest(kinds.map(asNumber));
    const holdsValues = shareOf(kinds, isValue) >= 0.6;
    if (kind === 'text') {
      const repeats = below.filter((other) => other.cells[column] === cell).length;
      // As "item 1" over "item 2".
      const isNumbered =
        /\d/.test(cell) && shareOf(below, (other) => shapeOf(other.cells[column]) === shapeOf(cell)) > 0.5;
      const isAmongNames =
        below.length > 1 && shareOf(below.slice(0, 4), (other) => isColumnName(other.cells[column])) > 0.5;
      if (repeats < 2 && isColumnName(cell) && !isAmongNames && !isNumbered) return 'name';
      if (holdsValues) return repeats > 0 ? undefined : 'label';
      return repeats > 1 && this.#trial.width > 1 && !isColumnName(cell) ? 'value' : undefined;
    }
    if (kind === 'year') return shareOf(kinds, (other) => other === 'year') >= 0.5 ? 'value' : undefined;
    if (kind === 'code') {
      const isAlike = below.some(
        (other) => other.kinds[column] === 'code' && shapeOf(other.cells[column]) === shapeOf(cell),
      );
      if (isAlike || usualKind === 'code') return isAlike || cell.length > 11 ? 'value' : undefined;
      return holdsValues ? 'label' : undefined;
    }
    if (below.length === 0 || kinds.map(asNumber).includes(kind)) return 'value';
    return holdsValues && kind === 'date' ? 'label' : undefined;
  }
}
