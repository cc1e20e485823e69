import type { Read } from './recipe/read.ts';

const ONE_CELL_EACH: Read = { format: 'table', delimiter: '', quote: '"', escape: 'double', skipSpaces: false };
const VALUES_AT_ONCE = 1000;

interface PastedFile {
  /** Its text, in pieces. */
  pieces: Iterable<string>;
  read: Read;
}

function* piecesOf(values: string[], lineOf: (value: string) => string): Generator<string> {
  for (let start = 0; start < values.length; start += VALUES_AT_ONCE) {
    const lines = values.slice(start, start + VALUES_AT_ONCE).map(lineOf);
    yield (start > 0 ? '\n' : '') + lines.join('\n');
  }
}

/** The file that a list of values stands for. Each value is one cell, unless `read` says that they are rows. */
export function pastedFile(values: string[], read: Read = {}): PastedFile {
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
