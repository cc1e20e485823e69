import { cellPieces } from '../../../tables/cell-pieces.ts';
import type { ReportCell } from '../../../tables/report-writer.ts';
import type { RowBatch } from '../../../tables/row-batch.ts';
import { collectAfterRow } from '../../../work/garbage.ts';
import type { Scratch } from '../../../work/scratch.ts';
import { type Piece, Spool } from '../../../work/spool.ts';

const LONG_ROW_UNITS = 64 * 1024;
const LONG_CELL_UNITS = 64;

/** A text, or its pieces, some of which are on disk. */
export type Cell = string | (string | Piece)[];

export const isHeld = (cell: Cell): cell is string => typeof cell === 'string';

export const joined = (cells: Cell[], separator: string): Cell =>
  cells.every(isHeld)
    ? cells.join(separator)
    : cells.flatMap((cell, at) => (at > 0 ? [separator, cell] : [cell]).flat());

/** Keeps the bulk of long rows on disk, since comparing makes many copies of what it holds. */
export class ShelvedCells {
  readonly #spool: Spool;

  /** Call `remove` when done. */
  constructor(scratch: Scratch) {
    this.#spool = new Spool(() => scratch.newFile('cells'));
  }

  cellsOf(batch: RowBatch, row: number): Cell[] {
    if (batch.ends[row] - batch.starts[row] <= LONG_ROW_UNITS) return batch.cells(row);
    return Array.from({ length: batch.cellCount(row) }, (_, column) =>
      batch.cellEnd(row, column) - batch.cellStart(row, column) <= LONG_CELL_UNITS
        ? batch.cell(row, column)
        : Array.from(cellPieces(batch, row, column), (piece) => this.#spool.append(Buffer.from(piece, 'utf16le'))),
    );
  }

  /** A cell of `cellsOf` is cut as `cellPieces` cut it. */
  *piecesOf(cell: Cell): Generator<string> {
    for (const piece of isHeld(cell) ? [cell] : cell) {
      if (typeof piece === 'string') {
        yield piece;
        continue;
      }
      const bytes = Buffer.allocUnsafe(piece.bytes);
      this.#spool.read(piece, bytes);
      yield bytes.toString('utf16le');
      collectAfterRow(bytes.length);
    }
  }

  forReport(cell: Cell): ReportCell {
    return isHeld(cell) ? cell : () => this.piecesOf(cell);
  }

  remove(): void {
    this.#spool.remove();
  }
}
