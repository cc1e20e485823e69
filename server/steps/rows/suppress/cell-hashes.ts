import { createHash, hash } from 'node:crypto';
import { loose } from '../../../../shared/loose.ts';
import { cellPieces } from '../../../tables/cell-pieces.ts';
import type { RowBatch } from '../../../tables/row-batch.ts';

/** A way in which the maker of a list may have written a value before hashing it. */
export interface Spelling {
  of(text: string): string;
  /** The one that is tried just before it. */
  follows?: Spelling;
}

export const AS_WRITTEN: Spelling = { of: (text) => text };
export const TIDIED: Spelling = { of: (text) => text.trim().toLowerCase(), follows: AS_WRITTEN };
export const LOOSE: Spelling = { of: loose, follows: TIDIED };

/** The only letter whose small form depends on its neighbours, which may be in another piece. */
const SIGMA = 'Σ';

function hashOfText(algorithm: string, spelling: Spelling, cell: string): string | undefined {
  const text = spelling.of(cell);
  return text === spelling.follows?.of(cell) ? undefined : hash(algorithm, text, 'hex');
}

/** In hex. It may be undefined where the spelling before has given the same. */
export function hashOfCell(
  algorithm: string,
  spelling: Spelling,
  batch: RowBatch,
  row: number,
  column: number,
): string | undefined {
  if (!batch.isLong(row)) return hashOfText(algorithm, spelling, batch.cell(row, column));
  const hasher = createHash(algorithm);
  for (const piece of cellPieces(batch, row, column)) {
    if (spelling === TIDIED && piece.includes(SIGMA)) return hashOfText(algorithm, spelling, batch.cell(row, column));
    hasher.update(spelling.of(piece));
  }
  return hasher.digest('hex');
}
