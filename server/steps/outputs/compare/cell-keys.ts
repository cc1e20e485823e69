import { loose } from '../../../../shared/loose.ts';
import type { Match } from '../../../../shared/recipe/fields.ts';
import type { LongKeys } from '../../../keys/long-keys.ts';
import { byteKey } from '../sorted-records.ts';
import { type Cell, isHeld, type ShelvedCells } from './shelved-cells.ts';

function withoutBlankEnd(cells: string[]): string[] {
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** Tells whether cells match, be they held or on disk. */
export class CellKeys {
  readonly #same: (cell: string) => string;
  readonly #shelved: ShelvedCells;
  readonly #longKeys: LongKeys;

  constructor(match: Match, shelved: ShelvedCells, longKeys: LongKeys) {
    this.#same = match === 'exact' ? (cell) => cell : loose;
    this.#shelved = shelved;
    this.#longKeys = longKeys;
  }

  /** The cells as JSON, without blank ones at the end, since a missing cell is blank. */
  keyOf(cells: Cell[]): string {
    return this.#longKeys.keyOf(
      cells.every(isHeld) ? byteKey(JSON.stringify(withoutBlankEnd(cells.map(this.#same)))) : this.#keyPieces(cells),
    );
  }

  areSame(a: Cell, b: Cell): boolean {
    if (isHeld(a) && isHeld(b)) return a === b || this.#same(a) === this.#same(b);
    return this.#longKeys.compare(this.keyOf([a]), this.keyOf([b])) === 0;
  }

  *#keyPieces(cells: Cell[]): Generator<string> {
    let owed = '"';
    let isBlank = true;
    yield '[';
    for (const cell of cells) {
      for (const piece of this.#shelved.piecesOf(cell)) {
        const text = this.#same(piece);
        if (text === '') continue;
        yield owed + byteKey(JSON.stringify(text).slice(1, -1));
        [owed, isBlank] = ['', false];
      }
      owed += '","';
    }
    yield isBlank ? ']' : '"]';
  }
}
