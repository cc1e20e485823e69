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
  readonly #rows: (Span & { memory: number })[] = [];

  /** Call for each record of cells, in the order of the file. */
  add(row: number, cells: number, start: number, end: number): void {
    this.#rows[row] ??= { start, end, memory: 0 };
    this.#rows[row].end = end;
    this.#rows[row].memory += cells * CELL_BYTES + end - start;
  }

  plan(usualBytes: number = USUAL_BAND_BYTES): Band[] {
    const bands: Band[] = [];
    let memory = 0;
    this.#rows.forEach(({ start, end, memory: rowMemory }, row) => {
      const band = bands.at(-1);
      if (band && memory < (start < band.end && end > band.start ? MOST_BAND_BYTES : usualBytes)) {
        Object.assign(band, { lastRow: row, start: Math.min(band.start, start), end: Math.max(band.end, end) });
      } else {
        bands.push({ firstRow: row, lastRow: row, start, end });
        memory = 0;
      }
      memory += rowMemory;
    });
    return bands;
  }
}
