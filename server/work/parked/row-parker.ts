import fs from 'node:fs';
import { piecesOf } from '../../../shared/long-text.ts';
import { withOpenFile, writeFully } from '../file-io.ts';
import { markOf } from './marks.ts';

const HELD_CHARACTERS = 2 ** 17;
const CELL_CHARACTERS = 8;
const WRITTEN_AT_ONCE = 64 * 1024;

/** A row's cells, or the JSON of an array of at least one. */
export type Cells = string[] | Buffer;

/** What an answer holds for a row. */
export type HoldRow = (cells: Cells) => string[];

export const asTheyAre: HoldRow = (cells) => (Array.isArray(cells) ? cells : JSON.parse(cells.toString()));

const lengthOf = (cells: Cells): number =>
  Array.isArray(cells) ? cells.reduce((sum, cell) => sum + cell.length + CELL_CHARACTERS, 0) : cells.length;

function* jsonOf(cells: string[]): Generator<string> {
  let pending = '';
  for (const [column, cell] of cells.entries()) {
    pending += column > 0 ? ',"' : '"';
    for (const piece of piecesOf(cell)) {
      pending += JSON.stringify(piece).slice(1, -1);
      if (pending.length < WRITTEN_AT_ONCE) continue;
      yield pending;
      pending = '';
    }
    pending += '"';
  }
  yield pending;
}

/** The row's JSON without its brackets. */
function itemsOf(cells: Cells): Iterable<string | Buffer> {
  if (!Array.isArray(cells)) return [cells.subarray(1, -1)];
  return lengthOf(cells) <= WRITTEN_AT_ONCE ? [JSON.stringify(cells).slice(1, -1)] : jsonOf(cells);
}

/** Holds an answer's rows until they are many or long. Those that follow go to a new file, which the caller removes. */
export function rowParker(location: string): HoldRow {
  let characters = 0;
  let end = 0;
  return (cells) => {
    characters += lengthOf(cells);
    if (characters <= HELD_CHARACTERS || cells.length === 0) return asTheyAre(cells);
    const start = end;
    if (start === 0) fs.writeFileSync(location, '', { mode: 0o600 });
    withOpenFile(location, 'r+', (descriptor) => {
      for (const piece of itemsOf(cells)) {
        const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
        writeFully(descriptor, bytes, end);
        end += bytes.length;
      }
    });
    return [markOf({ location, start, end })];
  };
}
