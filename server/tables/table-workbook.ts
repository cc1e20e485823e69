import type { Progress } from '../work/progress.ts';
import type { TextFile } from './scan-file.ts';
import { writeTextWorkbook } from './workbooks/index.ts';

/** Writes a table as a new .xlsx. See `typedRows`. `progress` is only asked whether the job was cancelled. */
export async function writeTableWorkbook(
  target: string,
  table: TextFile,
  typesText: boolean,
  progress: Progress,
): Promise<void> {
  const { typedRows } = await import('./workbooks/writing/table-cells.ts');
  return writeTextWorkbook(target, table.name, typedRows(table, typesText, progress));
}
