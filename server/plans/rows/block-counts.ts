/** Unchanged rows that are shown on each side of a changed one. */
export const NEIGHBOURS = 2;
const BLOCK_BITS = 12;
export const BLOCK_ROWS = 1 << BLOCK_BITS;

const blockOf = (row: number): number => row >>> BLOCK_BITS;

/**
 * For each block of rows, how many are removed and how many are items of the `changes` view, so that a page of any view
 * is found without reading the marks above it. An item is the first row, a changed row, a neighbour of one, or the row
 * after those, where a fold begins.
 */
export class BlockCounts {
  /** Two numbers for each block: removed rows, and items. */
  readonly numbers: Uint32Array;
  readonly #rows: number;
  #firstUncounted = 1;

  constructor(rows: number) {
    this.#rows = rows;
    this.numbers = new Uint32Array(Math.ceil(rows / BLOCK_ROWS) * 2);
    if (rows > 0) this.numbers[1] = 1;
  }

  /** Rows must come in rising order. The row just past the last stands for a cut. */
  addChanged(row: number, isRemoved: boolean): void {
    if (isRemoved) this.numbers[blockOf(row) * 2]++;
    const end = Math.min(row + NEIGHBOURS + 2, this.#rows);
    for (let item = Math.max(row - NEIGHBOURS, this.#firstUncounted); item < end; ) {
      const block = blockOf(item);
      const stop = Math.min(end, (block + 1) * BLOCK_ROWS);
      this.numbers[block * 2 + 1] += stop - item;
      item = stop;
    }
    this.#firstUncounted = end;
  }
}
