import { ProblemError } from '../../../../shared/problems.ts';
import type { ResultColumn } from '../workbook.ts';

// Rows count from 1, as Excel shows them, and columns from 0.

/** What the steps did to one sheet. Every row is named by its number in the source. */
export interface SheetChange {
  sheet: string;
  /** The table's rows that stay, in their new order. */
  kept: Uint32Array;
  /** Rows that are neither kept nor removed, such as titles and blank rows, keep their place among the others. */
  removed: Uint32Array;
  /** The header, or else the first row of data. The cells of the titles above it stay in their columns. */
  firstRow: number;
  hasHeader: boolean;
  /** A header to insert above `firstRow`. */
  newHeader?: string[];
  /** Rows below the header whose cells stay in their columns too. */
  notes?: Set<number>;
  /** Where there is a footer. Its formulas are never edited, since their text is only what they came to before. */
  lastDataRow?: number;
  /** How many columns the source has. */
  width: number;
  columns: ResultColumn[];
  /** A row's new text, by the result's column. */
  edits(row: number): Map<number, string> | undefined;
}

/** A change that cannot be made safely. Its message says which and where, and is completed by `refusal`. */
export class Unsafe extends Error {}

export const notUnderstood = (): Unsafe => new Unsafe('it was written in an unusual way, and needs to be saved again');

export const refusal = (name: string, { message }: Unsafe): ProblemError =>
  new ProblemError(
    'cannot-keep-whole',
    `${name} cannot be changed safely: ${message}. Change that in Excel first, or make a copy with values only.`,
  );
