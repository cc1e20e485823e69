import { LIMITS } from '../../../../shared/limits.ts';
import { columnLetters } from '../writing/sheet-xml.ts';
import { notUnderstood } from './change.ts';

export const LAST_ROW = LIMITS.excelRows;
export const LAST_COLUMN = LIMITS.excelColumns - 1;

/** A rectangle of cells, with its ends. Rows count from 1, and columns from 0. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + (letters.charCodeAt(at) & 31);
  return column - 1;
}

/** From `B2`, `B2:D9`, `B:D` or `2:9`. */
export function parseArea(text: string): Area {
  const match = /^([A-Z]*)(\d*)(?::([A-Z]*)(\d*))?$/i.exec(text.replaceAll('$', '').trim());
  if (!match) throw notUnderstood();
  const [, left, top, right = left, bottom = top] = match;
  return {
    top: top ? Number(top) : 1,
    left: left ? columnOf(left) : 0,
    bottom: bottom ? Number(bottom) : LAST_ROW,
    right: right ? columnOf(right) : LAST_COLUMN,
  };
}

export const parseAreas = (text: string): Area[] => text.split(/\s+/).filter(Boolean).map(parseArea);

export const cellName = (row: number, column: number): string => `${columnLetters(column)}${row}`;

export const isOneCell = ({ top, left, bottom, right }: Area): boolean => top === bottom && left === right;

export const areaName = (area: Area): string =>
  cellName(area.top, area.left) + (isOneCell(area) ? '' : `:${cellName(area.bottom, area.right)}`);

export const holds = ({ top, left, bottom, right }: Area, row: number, column: number): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const cellArea = (row: number, column: number): Area => ({ top: row, left: column, bottom: row, right: column });

export const sameArea = (a: Area, b: Area): boolean =>
  a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

/** The whole numbers from `first` to `last`. */
export const numbersFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);
