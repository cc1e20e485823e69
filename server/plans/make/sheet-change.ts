import { LIMITS } from '../../../shared/limits.ts';
import { isNote } from '../../engine/row-composer.ts';
import { sheetChangesOf } from '../../engine/sheet-changes.ts';
import type { WorkingFile } from '../../engine/working-file.ts';
import { batchesOf, dataOf, type Table } from '../../tables/table.ts';
import type { SheetChange } from '../../tables/workbooks/whole/change.ts';
import type { Progress } from '../../work/progress.ts';

/** The source's sheet row of each of a table's rows. */
export async function sheetRowsOf(table: Table, progress: Progress): Promise<Uint32Array> {
  const rows = new Uint32Array(LIMITS.excelRows);
  let count = 0;
  for await (const batch of batchesOf(table, progress, 0)) {
    for (let row = 0; row < batch.count; row++) rows[count++] = batch.sheetRows[row];
  }
  return rows.slice(0, count);
}

/** The rows that are no data, by their sheet rows in the source. One that is a note has its text. */
async function otherRowsOf(table: Table, progress: Progress): Promise<Map<number, string | undefined>> {
  const rows = new Map<number, string | undefined>();
  for await (const batch of table.parts ? batchesOf(table, progress) : []) {
    for (let row = 0; batch.part !== 'data' && row < batch.count; row++) {
      rows.set(batch.sheetRows[row], isNote(batch, row) ? batch.cell(row, 0) : undefined);
    }
  }
  return rows;
}

/** The notes that column steps have left whole. A total whose formula has no value only looks like one. */
async function notesOf({ source, table, isEdited }: WorkingFile, progress: Progress): Promise<Set<number>> {
  if (!isEdited) return new Set();
  const [before, after] = [await otherRowsOf(source, progress), await otherRowsOf(table, progress)];
  const uncalculated = new Set(Object.values(source.uncalculated ?? {}).flat());
  return new Set(
    [...before].flatMap(([row, text]) => (text && text === after.get(row) && !uncalculated.has(row) ? row : [])),
  );
}

/** All that the steps did to a sheet, as the rewriting of its workbook needs it. */
export async function sheetChangeOf(file: WorkingFile, progress: Progress): Promise<SheetChange> {
  const { source, table } = file;
  const { sheet, header, width, dataStart } = source.layout;
  const kept = await sheetRowsOf(table, progress);
  const stays = new Uint8Array(LIMITS.excelRows + 1);
  for (const row of kept) stays[row] = 1;
  const { edits, columns } = await sheetChangesOf(file, progress);
  const notes = await notesOf(file, progress);
  const lastDataRow =
    source.parts?.footer === undefined ? undefined : (await sheetRowsOf(dataOf(source), progress)).at(-1);
  return {
    sheet: sheet as string,
    kept,
    removed: (await sheetRowsOf(source, progress)).filter((row) => !stays[row]),
    firstRow: dataStart.sheetRow - Number(header),
    hasHeader: header,
    newHeader: table.layout.header && !header ? table.layout.columns : undefined,
    notes,
    lastDataRow,
    width,
    columns: columns ?? file.columnIds.map((from) => ({ from })),
    edits: (row) => (notes.has(row) ? undefined : edits.get(row)),
  };
}
