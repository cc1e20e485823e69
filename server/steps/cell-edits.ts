import type { CellEdits } from '../tables/workbooks/workbook.ts';
import type { Scratch } from '../work/scratch.ts';
import { Buckets } from '../work/shelf/columns.ts';
import { appendJsonLines } from '../work/shelf/json-lines.ts';
import { LineReader, readingFile } from '../work/shelf/lines.ts';
import type { WorkingFile } from './working-file.ts';

/** The new text of some cells of one row of a workbook, by column. */
export type RowEdit = [sheetRow: number, cells: [column: number, text: string][]];

export function noteCellEdits(file: WorkingFile, edits: RowEdit[], scratch: Scratch): void {
  if (edits.length === 0) return;
  file.cellEdits ??= scratch.newFile('edits');
  appendJsonLines(file.cellEdits, edits);
}

/** Every row may have been edited, so memory holds only where each edit lies. A later step's edit wins. */
export function cellEditsOf({ cellEdits }: WorkingFile): CellEdits {
  if (!cellEdits) return new Map();
  const reader = new LineReader(readingFile(cellEdits));
  const positions = [0];
  const linesOfRow = new Buckets();
  for (const line of reader.linesFrom(0)) {
    linesOfRow.add(Number.parseInt(line.slice(1), 10), positions.length - 1);
    positions.push(reader.next);
  }
  const editAt = (line: number): RowEdit => JSON.parse(reader.lineAt(positions[line]) as string);
  return {
    get(sheetRow) {
      const cells = linesOfRow.numbersIn(sheetRow).flatMap((line) => editAt(line)[1]);
      return cells.length > 0 ? new Map(cells) : undefined;
    },
  };
}
