/** The rows of a batch that a person should look at, such as those whose date could not be read. */
export class Flags {
  /** A column for each flagged row. */
  readonly flagged = new Map<number, number>();

  /** The row stays as it is, and the diff can list it. `column` counts the columns that the step leaves. */
  flag(row: number, column: number): void {
    if (!this.flagged.has(row)) this.flagged.set(row, column);
  }
}
