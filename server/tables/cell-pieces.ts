import { unquote } from './quoting.ts';
import type { RowBatch } from './row-batch.ts';
import { STRAY_QUOTE, UNCLOSED_QUOTE } from './scanner.ts';

export const PIECE_UNITS = 32 * 1024;

const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[a-z\d]/i.test(String.fromCharCode(byte))));

/**
 * A cell's text in pieces, so that a long one need not be held whole. Each cut is between two ASCII letters or digits,
 * where neither decoding, nor an escape, nor the loose form looks at both sides.
 */
export function* cellPieces(batch: RowBatch, row: number, column: number, size = PIECE_UNITS): Generator<string> {
  const { text, layout, grammar } = batch;
  if (column >= batch.cellCount(row)) return;
  const [start, end] = [batch.cellStart(row, column), batch.cellEnd(row, column)];
  // After a stray quote, the quotes of a cell mean something else.
  const mayCut = !(batch.flags[row] & (STRAY_QUOTE | UNCLOSED_QUOTE)) && !IS_PLAIN[grammar.quote];
  let first = start;
  while (grammar.skipSpaces && text[first] === 0x20 && first < end) first++;
  const isQuoted = text[first] === grammar.quote;
  for (let from = start, to = 0; from < end; from = to) {
    to = mayCut ? Math.min(from + size, end) : end;
    while (to < end && !(IS_PLAIN[text[to - 1]] && IS_PLAIN[text[to]])) to++;
    const written = batch.decode(from, to);
    if (from === start) yield unquote(written, layout);
    else yield isQuoted ? unquote(layout.quote + written, layout) : written;
  }
}
