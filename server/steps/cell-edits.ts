import type { WorkingFile } from './working-file.ts';

/** The new text of some cells of one row of a workbook, by column. */
export type RowEdit = [sheetRow: number, cells: [column: number, text: string][]];

/** A later step's edit wins. */
export function noteCellEdits({ cellEdits }: WorkingFile, edits: RowEdit[]): void {
  for (const [sheetRow, cells] of edits)
    cellEdits.set(sheetRow, new Map([...(cellEdits.get(sheetRow) ?? []), ...cells]));
}
