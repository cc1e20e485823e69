import { LIMITS } from '../../../../../shared/limits.ts';
import { damaged } from '../../refusals.ts';
import type { Span } from '../bands.ts';
import type { SavedCell, SavedRow, SavedRun } from '../saved-cells.ts';
import type { SavedWorkbook } from '../saved-workbook.ts';
import type { Records } from '../xls/records.ts';

const RUN_CELLS = 500;

export interface Page extends Span {
  name: string;
}

/** Gives the cells of the record that `records` is at, each with its row from 0. */
export type ReadRecord = () => Iterable<[row: number, cell: SavedCell]>;

/** Reads to the next zero byte, and past it. */
export function zeroEndedText(records: Records): string {
  let length = 0;
  while (records.field(records.offset + length, 1) !== 0) length++;
  const text = records.characters(length, 0);
  records.skip(Math.min(1, records.bytesLeft));
  return text;
}

/** A Quattro Pro notebook, which is saved column by column. `name` is for messages. */
export function notebookOf(records: Records, pages: Page[], name: string, readRecord: ReadRecord): SavedWorkbook {
  function* read(sheet: number): Generator<SavedRun> {
    const { start, end } = pages[sheet];
    let rows: SavedRow[] = [];
    for (let position = start; position < end; position = records.end) {
      if (!records.next(position)) throw damaged(name);
      for (const [row, cell] of readRecord()) {
        if (row >= LIMITS.excelRows) throw damaged(name);
        if (rows.push({ row, cells: [cell] }) < RUN_CELLS) continue;
        yield { rows, share: (position - start) / (end - start) };
        rows = [];
      }
    }
    yield { rows, share: 1 };
  }

  return {
    sheets: pages.map((page) => ({ name: page.name, hidden: false })),
    date1904: false,
    formats: { ids: [], codes: new Map() },
    losses: new Set(),
    isScattered: true,
    *strings() {},
    peek: read,
    read,
  };
}
