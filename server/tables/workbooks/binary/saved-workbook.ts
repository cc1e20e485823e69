import { LIMITS } from '../../../../shared/limits.ts';
import { collectIfGrown } from '../../../work/garbage.ts';
import { Column } from '../../../work/shelf/columns.ts';
import { holdRow, inRuns } from '../long-rows.ts';
import type { Loss } from '../losses.ts';
import { damaged } from '../refusals.ts';
import { inRowOrder } from '../scattered-rows.ts';
import type { Cell, Row, RowRun, SheetDetails, Workbook } from '../workbook.ts';
import { StringTable } from '../xlsx/string-table.ts';
import type { SavedCell, SavedRun } from './saved-cells.ts';
import { type SavedFormats, UsedFormats } from './used-formats.ts';

type Stream<Item> = AsyncGenerator<Item> | Generator<Item>;

/** What the binary formats have in common, once their records are decoded. */
export interface SavedWorkbook extends Pick<Workbook, 'sheets' | 'date1904'> {
  formats: SavedFormats;
  losses: Set<Loss>;
  isScattered?: boolean;
  /** The shared strings from the first, some at a time. */
  strings(): Stream<string[]>;
  /** A sheet's cells in any order, and as soon as can be. */
  peek(sheet: number): Stream<SavedRun>;
  /** A sheet's cells, in order unless `isScattered`. */
  read(sheet: number, details: SheetDetails): Stream<SavedRun>;
}

/** Tells whether a shared string is empty, without a place to keep the strings. */
function emptyStringTest(saved: SavedWorkbook): (index: number) => Promise<boolean> {
  const empty = new Column();
  let known = 0;
  return async (index) => {
    if (index >= known) {
      // Each look starts from the first string, so it goes twice as far as it must.
      let count = 0;
      for await (const strings of saved.strings()) {
        for (const text of strings) {
          if (text === '' && count >= known) empty.add(count >> 5, 1 << (count & 31));
          count++;
        }
        if (count > 2 * index) break;
      }
      known = count;
    }
    return index < known && (empty.at(index >> 5) & (1 << (index & 31))) !== 0;
  };
}

/** Gives cells their strings and formats. `numberFormats` grows as rows are read. `name` is for messages. */
export function workbookOf(saved: SavedWorkbook, name: string): Workbook {
  const formats = new UsedFormats(saved.formats);
  const isEmpty = emptyStringTest(saved);

  function cellOf({ column, style, content }: SavedCell, table: StringTable): Cell {
    const value = content.type === 'shared' ? table.at(content.value) : content.value;
    if (value === undefined || column >= LIMITS.excelColumns) throw damaged(name);
    const type = content.type === 'shared' ? 'text' : content.type;
    return { column, type, value, style: type === 'blank' ? 0 : formats.indexOf(style) };
  }

  function* rowsOf({ rows }: SavedRun, table: StringTable): Generator<Row> {
    for (const { row, cells: savedCells } of rows) {
      let characters = 0;
      const cells = savedCells.map((savedCell) => {
        const cell = cellOf(savedCell, table);
        characters += cell.value.length;
        holdRow(characters, name);
        return cell;
      });
      yield { sheetRow: row + 1, cells };
    }
  }

  async function* readAsSaved(sheet: number, details: SheetDetails, spare: string): AsyncGenerator<RowRun> {
    for (const loss of saved.losses) details.losses.add(loss);
    details.losses.add('styles');
    const table = new StringTable(spare);
    const reading = saved.strings();
    try {
      for await (const run of saved.read(sheet, details)) {
        for (const last = lastSharedIndex(run); table.length <= last; ) {
          const next = await reading.next();
          if (next.done) throw damaged(name);
          for (const text of next.value) table.add(text);
          collectIfGrown();
        }
        yield* inRuns(rowsOf(run, table), run.share);
        collectIfGrown();
      }
      // A zipped part's checksum is known only at its end.
      while (table.length > 0 && !(await reading.next()).done);
    } finally {
      table.remove();
      await reading.return(undefined);
    }
  }

  return {
    sheets: saved.sheets,
    date1904: saved.date1904,
    numberFormats: formats.list,
    readLook: async () => undefined,

    async hasCells(sheet: number): Promise<boolean> {
      for await (const { rows } of saved.peek(sheet)) {
        const contents = rows.flatMap(({ cells }) => cells.map(({ content }) => content));
        if (contents.some(({ type, value }) => type !== 'shared' && value !== '')) return true;
        for (const { type, value } of contents) if (type === 'shared' && !(await isEmpty(value))) return true;
      }
      return false;
    },

    readRows(sheet: number, details: SheetDetails, spare: string): AsyncGenerator<RowRun> {
      const runs = readAsSaved(sheet, details, spare);
      return saved.isScattered ? inRowOrder(runs, spare, name) : runs;
    },
  };
}

function lastSharedIndex({ rows }: SavedRun): number {
  let last = -1;
  for (const { cells } of rows) {
    for (const { content } of cells) if (content.type === 'shared') last = Math.max(last, content.value);
  }
  return last;
}
