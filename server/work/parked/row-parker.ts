import fs from 'node:fs';
import { piecesOf } from '../../../shared/long-text.ts';
import { withOpenFile, writeFully } from '../file-io.ts';
import { markOf } from './marks.ts';

const HELD_CHARACTERS = 2 ** 20;
const CELL_CHARACTERS = 8;
const WRITTEN_AT_ONCE = 64 * 1024;

/** What an answer holds for a row. */
export type HoldRow = (cells: string[]) => string[];

export const asTheyAre: HoldRow = (cells) => cells;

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

/** Holds an answer's rows until they are many or long. Those that follow go to a new file, which the caller removes. */
export function rowParker(location: string): HoldRow {
  let characters = 0;
  let end = 0;
  return (cells) => {
    const length = cells.reduce((sum, cell) => sum + cell.length + CELL_CHARACTERS, 0);
    characters += length;
    if (characters <= HELD_CHARACTERS || cells.length === 0) return cells;
    const start = end;
    if (start === 0) fs.writeFileSync(location, '', { mode: 0o600 });
    withOpenFile(location, 'r+', (descriptor) => {
      for (const piece of length <= WRITTEN_AT_ONCE ? [JSON.stringify(cells).slice(1, -1)] : jsonOf(cells)) {
        const bytes = Buffer.from(piece);
        writeFully(descriptor, bytes, end);
        end += bytes.length;
      }
    });
    return [markOf({ location, start, end })];
  };
}
