import { ProblemError } from '../../../shared/problems.ts';
import type { Write } from '../../../shared/recipe/write.ts';
import { splitName, splitPath } from '../../names/checks.ts';
import { writeCsvFile } from '../../tables/report-writer.ts';
import { scanFromTop, type TextFile } from '../../tables/scan-file.ts';
import { writeTableWorkbook } from '../../tables/table-workbook.ts';
import { writeAs } from '../../tables/text-format.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { ResultFile } from './results.ts';
import { resultTable } from './table-page.ts';

function* allRows(file: TextFile): Generator<string[]> {
  for (const [batch, row] of scanFromTop(file)) yield batch.cells(row);
}

/** A result as CSV or as a workbook, written to `target` unless it is that already. */
export async function convertResult(
  plan: Plan,
  result: ResultFile,
  format: 'csv' | 'xlsx',
  target: string,
  find: FindOriginal,
  { typed = false, write }: { typed?: boolean; write?: Write } = {},
): Promise<{ path: string; location: string; guarded?: number }> {
  const { folder, name } = splitPath(result.path);
  const { stem, extension } = splitName(name);
  const isAsAsked = format === 'csv' && write !== undefined;
  if (extension.toLowerCase() === `.${format}` && !isAsAsked) return result;

  if (result.file.rows?.stale) {
    const message = `${name} has formulas that Excel must work out again. Download it as it is, and open it in Excel to save it in another form.`;
    throw new ProblemError('needs-calculation', message);
  }
  const table = resultTable(plan, result.file, find);
  if (!table)
    throw new ProblemError('invalid-request', `${name} is not a table, so it can only be downloaded as it is.`);
  const converted = { path: `${folder}${stem}.${format}`, location: target };
  if (isAsAsked) {
    const guard = { cells: 0 };
    await writeAs(target, { ...table.text, name }, write, NO_PROGRESS, guard);
    return { ...converted, guarded: guard.cells };
  }
  if (format === 'csv') return { ...converted, guarded: await writeCsvFile(target, allRows(table.text)) };
  await writeTableWorkbook(target, { ...table.text, name }, typed, NO_PROGRESS);
  return converted;
}
