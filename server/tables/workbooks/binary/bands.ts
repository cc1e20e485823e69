import { Column } from '../../../work/shelf/columns.ts';

/** A stretch of bytes in a stream of records. */
export interface Span {
  start: number;
  end: number;
}

/** Neighbouring rows whose cells fit in memory together, and the span in which all of those lie. */
export interface Band extends Span {
  firstRow: number;
  lastRow: number;
}

const CELL_BYTES = 160;
const USUAL_BAND_BYTES = 256 * 1024;
export const MOST_BAND_BYTES = 16 * 1024 * 1024;

/**
 * Plans how to read a sheet in row order. Excel saves cells in that order, which gives small bands that are each read
 * once. Other programs may save them in any order, which gives large bands, each picked out in a pass of its own.
 */
export class BandPlanner {
  readonly #starts = new Column();
  readonly #ends = new Column();
  readonly #memory = new Column();
  #lastRow = -1;

  /** Call for each record of cells, in the order of the file. */
  add(row: number, cells: number, start: number, end: number): void {
    if (this.#ends.at(row) === 0) this.#starts.set(row, start);
    this.#ends.set(row, end);
    this.#memory.set(row, Math.min(MOST_BAND_BYTES, this.#memory.at(row) + cells * CELL_BYTES + end - start));
    this.#lastRow = Math.max(this.#lastRow, row);
  }

  plan(usualBytes: number = USUAL_BAND_BYTES): Band[] {
    const bands: Band[] = [];
    let memory = 0;
    for (let row = 0; row <= this.#lastRow; row++) {
      const end = this.#ends.at(row);
      if (end === 0) continue;
      const start = this.#starts.at(row);
      const band = bands.at(-1);
      if (band && memory < (start < band.end && end > band.start ? MOST_BAND_BYTES : usualBytes)) {
        Object.assign(band, { lastRow: row, start: Math.min(band.start, start), end: Math.max(band.end, end) });
      } else {
        bands.push({ firstRow: row, lastRow: row, start, end });
        memory = 0;
      }
      memory += this.#memory.at(row);
    }
    return bands;
  }
}
