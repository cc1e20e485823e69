import type { Piece, Spool } from './spool.ts';

const FIRST_MARKS = 64;
const PIECE_MARKS = 4096;
/** Pieces grow after each so many, so that the list of them stays short with billions of marks. */
const PIECES_OF_A_SIZE = 256;
const NO_MARKS = new Uint32Array(0);

interface MarkPiece extends Piece {
  lowest: number;
  highest: number;
}

/** Two numbers for each marked row, noted in any order and read back in row order, in bounded memory. */
export class MarkLog {
  readonly #spool: Spool;
  readonly #pieces: MarkPiece[] = [];
  #pending = NO_MARKS;
  #used = 0;

  constructor(spool: Spool) {
    this.#spool = spool;
  }

  /** An empty log that shares this one's scratch file. */
  another(): MarkLog {
    return new MarkLog(this.#spool);
  }

  get isEmpty(): boolean {
    return this.#used === 0 && this.#pieces.length === 0;
  }

  /** A later mark on a row replaces an earlier one. */
  mark(row: number, first: number, second: number): void {
    if (this.#used === this.#pending.length) this.#makeRoom();
    this.#pending[this.#used++] = row;
    this.#pending[this.#used++] = first;
    this.#pending[this.#used++] = second;
  }

  /** Puts the pending marks on disk, and frees their memory. */
  flush(): void {
    this.#spill();
    this.#pending = NO_MARKS;
  }

  /** The two numbers of each of the first `rows` rows, or zeros, a window at a time. Each window reuses the last. */
  *windows(rows: number, windowRows: number): Generator<Uint32Array> {
    this.flush();
    const window = new Uint32Array(Math.min(rows, windowRows) * 2);
    const marks = new Uint32Array(this.#pieces.reduce((most, piece) => Math.max(most, piece.bytes / 4), 0));
    for (let start = 0; start < rows; start += windowRows) {
      const count = Math.min(windowRows, rows - start);
      if (start > 0) window.fill(0);
      for (const piece of this.#pieces) {
        if (piece.highest < start || piece.lowest >= start + count) continue;
        this.#spool.read(piece, marks);
        for (let at = 0; at < piece.bytes / 4; at += 3) {
          const row = marks[at] - start;
          if (row < 0 || row >= count) continue;
          window[row * 2] = marks[at + 1];
          window[row * 2 + 1] = marks[at + 2];
        }
      }
      yield window.subarray(0, count * 2);
    }
  }

  #makeRoom(): void {
    const pieceMarks = PIECE_MARKS * (1 + Math.floor(this.#pieces.length / PIECES_OF_A_SIZE));
    if (this.#used >= pieceMarks * 3) {
      this.#spill();
      return;
    }
    // Small at first, since a job may have a log for each of very many tiny files.
    const larger = new Uint32Array(this.#used === 0 ? FIRST_MARKS * 3 : pieceMarks * 3);
    larger.set(this.#pending);
    this.#pending = larger;
  }

  #spill(): void {
    if (this.#used === 0) return;
    let lowest = this.#pending[0];
    let highest = lowest;
    for (let at = 0; at < this.#used; at += 3) {
      lowest = Math.min(lowest, this.#pending[at]);
      highest = Math.max(highest, this.#pending[at]);
    }
    this.#pieces.push({ ...this.#spool.append(this.#pending.subarray(0, this.#used)), lowest, highest });
    this.#used = 0;
  }
}
