import { BETWEEN_VISIBLE, piecesOf } from '../../shared/long-text.ts';
import { collectAfterRow } from '../work/garbage.ts';
import { unquote } from './quoting.ts';
import type { RowBatch } from './row-batch.ts';
import { STRAY_QUOTE, UNCLOSED_QUOTE } from './scanner.ts';

export const PIECE_UNITS = 32 * 1024;

const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[a-z\d]/i.test(String.fromCharCode(byte))));

const LAST_DIGIT = 0x39;
/** Between two ASCII letters or digits, but not within a number. */
const isCut = (before: number, after: number): boolean =>
  IS_PLAIN[before] === 1 && IS_PLAIN[after] === 1 && Math.max(before, after) > LAST_DIGIT;

/**
 * A cell's text in pieces, so that a long one need not be held whole. No cut is where decoding, an escape, the loose
 * form or the natural order looks at both sides.
 */
export function* cellPieces(batch: RowBatch, row: number, column: number, size = PIECE_UNITS): Generator<string> {
  const { text, layout, grammar } = batch;
  if (column >= batch.cellCount(row)) return;
  const [start, end] = [batch.cellStart(row, column), batch.cellEnd(row, column)];
  // After a stray quote, the quotes of a cell mean something else.
  const mayCut = !(batch.flags[row] & (STRAY_QUOTE | UNCLOSED_QUOTE)) && !IS_PLAIN[grammar.quote];
  const { isQuoted } = batch.cellOpening(row, column);
  for (let from = start, to = 0; from < end; from = to) {
    to = mayCut ? Math.min(from + size, end) : end;
    while (to < end && !isCut(text[to - 1], text[to])) to++;
    const written = batch.decode(from, to);
    const piece =
      from === start ? unquote(written, layout) : isQuoted ? unquote(layout.quote + written, layout) : written;
    for (const part of piece.length > size * 2 ? piecesOf(piece, BETWEEN_VISIBLE, size) : [piece]) {
      yield part;
      collectAfterRow(end - start);
    }
  }
}
