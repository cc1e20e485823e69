import { Flags } from './flags.ts';

export interface CellChange {
  row: number;
  column: number;
  text: string;
  /** The old text had the character that bad bytes are read as. */
  mayBeDamaged: boolean;
}

/** The new text of some cells of a batch. */
export class CellChanges extends Flags {
  readonly #changes: CellChange[] = [];

  /** At most once for a cell. `column` counts the columns that the step leaves; `before` is what the cell held. */
  set(row: number, column: number, text: string, before = ''): void {
    if (text !== before) this.#changes.push({ row, column, text, mayBeDamaged: before.includes('\uFFFD') });
  }

  /** Row by row, from left to right. */
  inOrder(): CellChange[] {
    return this.#changes.sort((a, b) => a.row - b.row || a.column - b.column);
  }
}
