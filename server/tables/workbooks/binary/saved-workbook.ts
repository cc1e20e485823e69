import { LIMITS } from '../../../../shared/limits.ts';
import type { Loss } from '../losses.ts';
import { damaged } from '../refusals.ts';
import type { Cell, RowRun, SheetDetails, Workbook } from '../workbook.ts';
import { StringTable } from '../xlsx/string-table.ts';
import type { SavedCell, SavedRun } from './saved-cells.ts';
import { type SavedFormats, UsedFormats } from './used-formats.ts';

type Stream<Item> = AsyncGenerator<Item> | Generator<Item>;

/** What the binary formats have in common, once their records are decoded. */
export interface SavedWorkbook extends Pick<Workbook, 'sheets' | 'date1904' | 'activeSheet'> {
  formats: SavedFormats;
  losses: Set<Loss>;
  /** The shared strings from the first, some at a time. */
  strings(): Stream<string[]>;
  /** A sheet's cells in any order, and as soon as can be. */
  peek(sheet: number): Stream<SavedRun>;
  /** A sheet's cells in order. */
  read(sheet: number, details: SheetDetails): Stream<SavedRun>;
}

/** Tells whether a shared string is empty, without a place to keep the strings. */
function emptyStringTest(saved: SavedWorkbook): (index: number) => Promise<boolean> {
  const empty = new Set<number>();
  let known = 0;
  return async (index) => {
    if (index >= known) {
      // Each look starts from the first string, so it goes twice as far as it must.
      let count = 0;
      for await (const strings of saved.strings()) {
        for (const text of strings) {
          if (text === '') empty.add(count);
          count++;
        }
        if (count > 2 * index) break;
      }
      known = count;
    }
    return empty.has(index);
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

  async function* readRows(sheet: number, details: SheetDetails, spare: string): AsyncGenerator<RowRun> {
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
        }
        const rows = run.rows.map(({ row, cells }) => ({
          sheetRow: row + 1,
          cells: cells.map((cell) => cellOf(cell, table)),
        }));
        yield { rows, share: run.share };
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
    activeSheet: saved.activeSheet,
    numberFormats: formats.list,
    readRows,
    readLook: async () => undefined,

    async hasCells(sheet: number): Promise<boolean> {
      for await (const { rows } of saved.peek(sheet)) {
        const contents = rows.flatMap(({ cells }) => cells.map(({ content }) => content));
        if (contents.some(({ type, value }) => type !== 'shared' && value !== '')) return true;
        for (const { type, value } of contents) if (type === 'shared' && !(await isEmpty(value))) return true;
      }
      return false;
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
