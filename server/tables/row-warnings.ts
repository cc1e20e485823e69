import { isUtf8 } from 'node:buffer';
import type { Problem } from '../../shared/problems.ts';
import type { RowBatch } from './row-batch.ts';
import { STRAY_QUOTE } from './scanner.ts';

export type FlawCode = 'stray-quote' | 'uneven-row' | 'bad-bytes';

/** Calls `found` for each flaw of each row, in row order. */
export function findFlaws(batch: RowBatch, found: (row: number, code: FlawCode) => void): void {
  const { layout, flags, firstCells, count } = batch;
  const { width } = layout;
  const mayHoldBadBytes = layout.encoding === 'utf-8' && !isUtf8(batch.bytes.subarray(0, batch.byteLength));
  for (let row = 0; row < count; row++) {
    if (flags[row] & STRAY_QUOTE) found(row, 'stray-quote');
    if (firstCells[row + 1] - firstCells[row] !== width && batch.part === 'data') found(row, 'uneven-row');
    if (mayHoldBadBytes && !isUtf8(batch.rowBytes(row))) found(row, 'bad-bytes');
  }
}

const WORDS: Record<FlawCode, { what: string; effect: string }> = {
  'stray-quote': { what: 'text after a closing quote', effect: 'The text is read as part of the same cell.' },
  'uneven-row': { what: 'more or fewer cells than the other rows', effect: 'A missing cell counts as blank.' },
  'bad-bytes': { what: 'characters that are not UTF-8 like the rest', effect: 'They are kept as they are.' },
};

/** One warning for all of a file's rows that have the flaw. */
export function flawWarning(name: string, code: FlawCode, line: number, rows: number): Problem {
  const others = rows - 1;
  const more =
    others === 0 ? '' : ` So ${others === 1 ? 'has 1 later row' : `have ${others.toLocaleString('en')} later rows`}.`;
  return { code, line, message: `Line ${line} of ${name} has ${WORDS[code].what}.${more} ${WORDS[code].effect}` };
}
