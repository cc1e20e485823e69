import { longerThan } from '../work/arrays.ts';

/** The rows of a batch that a person should look at, such as those whose date could not be read. */
export class Flags {
  /** For each row, its flagged column from 1, or 0. It may end before the batch does. */
  flagged = new Int32Array(0);

  /** The row stays as it is, and the diff can list it. `column` counts the columns that the step leaves. */
  flag(row: number, column: number): void {
    if (row >= this.flagged.length) this.flagged = longerThan(this.flagged, row);
    this.flagged[row] ||= column + 1;
  }
}
