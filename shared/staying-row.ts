import { isBlank } from './loose.ts';

export type Keep = 'first' | 'last' | 'fullest';

export const countFilled = (cells: (string | null)[]): number => cells.filter((cell) => cell && !isBlank(cell)).length;

/** Whether a row stays in place of the best one above it, given how many cells each has filled. */
export const displaces = (keep: Keep, filled: number, filledAbove: number): boolean =>
  keep === 'last' || (keep === 'fullest' && filled > filledAbove);

/** The one of these rows that stays. */
export const stayingRow = <Row extends { cells: (string | null)[] }>(rows: Row[], keep: Keep): Row =>
  rows.reduce((best, row) => (displaces(keep, countFilled(row.cells), countFilled(best.cells)) ? row : best));
