import { LIMITS } from '../../shared/limits.ts';
import { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, type Table } from '../tables/table.ts';
import type { ResultColumn, SheetChanges } from '../tables/workbooks/workbook.ts';
import { ColumnTyping, typedValue } from '../tables/workbooks/writing/typed-values.ts';
import { readRange } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import type { WorkingFile } from './working-file.ts';

const BLOCK_BYTES = 32 * 1024;
/** A sorted table up to this size is held in memory, to save a read for each row. */
const MOST_HELD_BYTES = 32 * 1024 * 1024;
/** Stands for a header that the steps added. Only a full sheet has a row here, and that has no room for one. */
const NEW_HEADER_ROW = LIMITS.excelRows;

/** Gives a batch that holds just the row of a table that has this sheet row in the source. */
async function rowFinder(table: Table, progress: Progress): Promise<(sheetRow: number) => RowBatch | undefined> {
  const [starts, lengths] = [new Float64Array(LIMITS.excelRows + 1), new Uint32Array(LIMITS.excelRows + 1)];
  for await (const batch of batchesOf(table, progress, 0)) {
    for (let row = 0; row < batch.count; row++) {
      starts[batch.sheetRows[row]] = batch.offset + batch.starts[row];
      lengths[batch.sheetRows[row]] = batch.ends[row] - batch.starts[row];
    }
  }
  const batch = new RowBatch(table.layout);
  let block: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };
  return (sheetRow) => {
    const [start, length] = [starts[sheetRow], lengths[sheetRow]];
    if (!length) return undefined;
    const end = block.start + block.bytes.length;
    if (start < block.start || start + length > end) {
      // Reading ahead pays only while rows are asked for in their order.
      const ahead = start >= block.start && start <= end + BLOCK_BYTES ? BLOCK_BYTES : 0;
      const readsAll = ahead === 0 && table.bytes <= MOST_HELD_BYTES;
      const from = readsAll ? 0 : start;
      block = { start: from, bytes: readRange(table.location, from, readsAll ? table.bytes : length + ahead) };
    }
    batch.load(block.bytes.subarray(start - block.start), length, true);
    return batch;
  };
}

/** A new column becomes numbers or dates if it loses nothing by that. */
async function resultColumns(file: WorkingFile, progress: Progress): Promise<ResultColumn[]> {
  const { source, table, columnIds, typings } = file;
  const columns = columnIds.map(
    (id): ResultColumn => ({ from: id < source.layout.width ? id : undefined, typing: typings.get(id) }),
  );
  const measured = columns.flatMap((column, at) =>
    column.from === undefined || column.typing ? { column, at, seen: new ColumnTyping() } : [],
  );
  for (const { column, at } of measured)
    column.longest = column.from === undefined ? table.layout.columns[at]?.length : 0;
  for await (const batch of measured.length > 0 ? batchesOf(table, progress) : []) {
    for (let row = 0; row < batch.count; row++) {
      for (const { column, at, seen } of measured) {
        const text = batch.cell(row, at);
        column.longest = Math.max(column.longest ?? 0, text.length);
        if (!column.typing) seen.see(text);
      }
    }
  }
  for (const { column, seen } of measured) column.typing ??= seen.typing;
  return columns;
}

/** What the steps did to a sheet's cells and columns, found by comparing the result with the source. */
export async function sheetChangesOf(file: WorkingFile, progress: Progress): Promise<SheetChanges> {
  const { source, table } = file;
  if (!file.isEdited) return { edits: new Map() };
  const columns = await resultColumns(file, progress);
  const { header, dataStart } = source.layout;
  const headerRow = header ? dataStart.sheetRow - 1 : NEW_HEADER_ROW;
  const [before, after] = [await rowFinder(source, progress), await rowFinder(table, progress)];
  function get(sheetRow: number): Map<number, string> | undefined {
    const isHeader = sheetRow === headerRow;
    const cells = isHeader ? table.layout.columns : after(sheetRow)?.cells(0);
    const row = cells && before(sheetRow);
    const old = isHeader ? source.layout.columns : row?.cells(0);
    let changed: Map<number, string> | undefined;
    for (const [column, text] of cells?.entries() ?? []) {
      const { from = -1, typing } = columns[column] ?? {};
      // Text that was in the right form already must become a number with the rest, or a sum would pass over it.
      const isRetyped =
        typing && from >= 0 && row && !row.value(0, from) && (typing.as === 'date' || row.isText(0, from));
      if (text === (old?.[from] ?? '') && !(isRetyped && typedValue(text, typing))) continue;
      changed ??= new Map();
      changed.set(column, text);
    }
    return changed;
  }
  return { edits: { get }, columns, headerRow, firstTableRow: dataStart.sheetRow - Number(header) };
}

/** The source's rows that stand above the result's data: its titles and header. */
export function topRowsOf({ source, table }: WorkingFile): number[] {
  const top = Array.from({ length: source.layout.dataStart.sheetRow - 1 }, (_, at) => at + 1);
  return table.layout.header && !source.layout.header ? [...top, NEW_HEADER_ROW] : top;
}
