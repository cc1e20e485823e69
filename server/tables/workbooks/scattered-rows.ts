import { LIMITS } from '../../../shared/limits.ts';
import { collectAfterRow, collectIfGrown, collectNowAndThen } from '../../work/garbage.ts';
import { Column } from '../../work/shelf/columns.ts';
import { LineReader, LineWriter } from '../../work/shelf/lines.ts';
import { Spool } from '../../work/spool.ts';
import { tooLarge } from './refusals.ts';
import type { Row, RowRun } from './workbook.ts';

const RUN_BYTES = 256 * 1024;

/** Pieces of rows in a temporary file. Each says where the last piece of its row lies, counting from 1. */
class Pieces {
  lastRow = 0;
  bytesRead = 0;
  readonly #name: string;
  readonly #writer: LineWriter;
  readonly #reader: LineReader;
  readonly #lastPieces = new Column();

  constructor(spool: Spool, name: string) {
    this.#name = name;
    this.#writer = new LineWriter((bytes) => spool.append(bytes));
    this.#reader = new LineReader((into, position) => spool.readAt(into, position));
  }

  add({ sheetRow, cells }: Row): void {
    const position = this.#writer.add(JSON.stringify([this.#lastPieces.at(sheetRow), cells]));
    collectAfterRow(this.#writer.size - position);
    // A few bytes can stand for millions of cells.
    if (this.#writer.size >= LIMITS.workbookUnpackedBytes)
      throw tooLarge(this.#name, LIMITS.workbookUnpackedBytes, 'CSV');
    this.#lastPieces.set(sheetRow, position + 1);
    this.lastRow = Math.max(this.lastRow, sheetRow);
  }

  /** Of two cells in one place, the later counts. */
  cellsOf(sheetRow: number): Row['cells'] {
    const byColumn: Row['cells'] = [];
    for (let link = this.#lastPieces.at(sheetRow); link > 0; ) {
      collectNowAndThen();
      const line = this.#writer.waitingAt(link - 1) ?? (this.#reader.lineAt(link - 1) as string);
      collectAfterRow(line.length);
      const [earlier, cells]: [number, Row['cells']] = JSON.parse(line);
      for (const cell of cells) byColumn[cell.column] ??= cell;
      this.bytesRead += line.length;
      link = earlier;
    }
    return Object.values(byColumn);
  }
}

/** For a sheet whose cells come in any order. They wait in a file beside `spare`, and `name` is for messages. */
export async function* inRowOrder(
  runs: AsyncIterable<RowRun> | Iterable<RowRun>,
  spare: string,
  name: string,
): AsyncGenerator<RowRun> {
  const spool = new Spool(() => `${spare}.pieces`);
  try {
    const pieces = new Pieces(spool, name);
    for await (const { rows, share } of runs) {
      for (const row of rows) pieces.add(row);
      yield { rows: [], share: share / 2 };
    }
    let rows: Row[] = [];
    for (let sheetRow = 1; sheetRow <= pieces.lastRow; sheetRow++) {
      const cells = pieces.cellsOf(sheetRow);
      if (cells.length > 0) rows.push({ sheetRow, cells });
      if (pieces.bytesRead < RUN_BYTES) continue;
      yield { rows, share: (1 + sheetRow / pieces.lastRow) / 2 };
      [rows, pieces.bytesRead] = [[], 0];
      collectIfGrown();
    }
    yield { rows, share: 1 };
  } finally {
    spool.remove();
  }
}
