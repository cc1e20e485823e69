import { Flags } from './flags.ts';
import { placesOfMarks, removalMark } from './marks.ts';

/** Which rows of a batch go, and why. */
export class Verdicts extends Flags {
  marks = new Uint32Array(0);
  references = new Uint32Array(0);
  #removed = new Uint32Array(0);
  readonly #step: number;

  constructor(step: number) {
    super();
    this.#step = step;
  }

  clear(rows: number): void {
    this.flagged.fill(0);
    if (rows <= this.marks.length) {
      this.marks.fill(0, 0, rows);
      return;
    }
    this.marks = new Uint32Array(rows * 2);
    this.references = new Uint32Array(rows * 2);
    this.#removed = new Uint32Array(rows * 2);
  }

  /** The step's `reason` gets the two numbers. `detail` is below 2²⁴. */
  remove(row: number, detail = 0, reference = 0): void {
    this.marks[row] = removalMark(this.#step, detail);
    this.references[row] = reference;
  }

  isRemoved(row: number): boolean {
    return this.marks[row] !== 0;
  }

  removedRows(rows: number): Uint32Array {
    return placesOfMarks(this.marks.subarray(0, rows), 1, this.#removed);
  }

  /** Keeps the rows that were to go, and removes the others. */
  invert(rows: number): void {
    for (let row = 0; row < rows; row++) {
      if (this.isRemoved(row)) this.marks[row] = 0;
      else this.remove(row);
    }
  }
}
