import { LIMITS } from '../../shared/limits.ts';
import { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, type Table } from '../tables/table.ts';
import type { SheetChanges } from '../tables/workbooks/workbook.ts';
import { readRange } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import { originsOf, type WorkingFile } from './working-file.ts';

const BLOCK_BYTES = 32 * 1024;
/** Stands for a header that the steps added. Only a full sheet has a row here, and that has no room for one. */
const NEW_HEADER_ROW = LIMITS.excelRows;

/** Gives the cells of a table's row, the header too, by its sheet row in the source. */
async function rowFinder(
  table: Table,
  headerRow: number,
  progress: Progress,
): Promise<(sheetRow: number) => string[] | undefined> {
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
    if (!length) return sheetRow === headerRow ? table.layout.columns : undefined;
    if (start < block.start || start + length > block.start + block.bytes.length) {
      block = { start, bytes: readRange(table.location, start, Math.max(length, BLOCK_BYTES)) };
    }
    batch.load(block.bytes.subarray(start - block.start), length, true);
    return batch.cells(0);
  };
}

/** What the steps did to a sheet's cells and columns, found by comparing the result with the source. */
export async function sheetChangesOf(file: WorkingFile, progress: Progress): Promise<SheetChanges> {
  const { source, table } = file;
  if (!file.isEdited) return { edits: new Map() };
  const columns = originsOf(file.columnIds, source.layout.width);
  const { header, dataStart } = source.layout;
  const headerRow = header ? dataStart.sheetRow - 1 : NEW_HEADER_ROW;
  const [before, after] = [await rowFinder(source, headerRow, progress), await rowFinder(table, headerRow, progress)];
  function get(sheetRow: number): Map<number, string> | undefined {
    const [old, cells] = [before(sheetRow), after(sheetRow)];
    const changed = [...(cells ?? []).entries()].filter(
      ([column, text]) => text !== (old?.[columns[column] ?? -1] ?? ''),
    );
    return changed.length > 0 ? new Map(changed) : undefined;
  }
  return { edits: { get }, columns, firstTableRow: dataStart.sheetRow - Number(header) };
}

/** The source's rows that stand above the result's data: its titles and header. */
export function topRowsOf({ source, table }: WorkingFile): number[] {
  const top = Array.from({ length: source.layout.dataStart.sheetRow - 1 }, (_, at) => at + 1);
  return table.layout.header && !source.layout.header ? [...top, NEW_HEADER_ROW] : top;
}
