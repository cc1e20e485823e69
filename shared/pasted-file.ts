import type { Read } from './recipe/read.ts';

const ONE_CELL_EACH: Read = { format: 'table', delimiter: '', quote: '"', escape: 'double', skipSpaces: false };
const CHARACTERS_AT_ONCE = 32 * 1024;

interface PastedFile {
  /** Its text, in pieces. */
  pieces: Iterable<string>;
  read: Read;
}

function* piecesOf(values: Iterable<string>, lineOf: (value: string) => string): Generator<string> {
  let piece = '';
  let separator = '';
  for (const value of values) {
    piece += separator + lineOf(value);
    separator = '\n';
    if (piece.length < CHARACTERS_AT_ONCE) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** The file that a list of values stands for. Each value is one cell, unless `read` says that they are rows. */
export function pastedFile(values: Iterable<string>, read: Read = {}): PastedFile {
  const areRows = read.format === 'table' || Boolean(read.delimiter);
  return {
    pieces: piecesOf(values, (value) => (areRows ? value : `"${value.replaceAll('"', '""')}"`)),
    read: {
      header: false,
      skipRows: 0,
      ...read,
      ...(areRows ? { format: 'table' } : ONE_CELL_EACH),
      encoding: 'utf-8',
    },
  };
}
