import { ProblemError } from '../../../shared/problems.ts';
import { splitName, splitPath } from '../../names/checks.ts';
import { writeCsvFile } from '../../tables/report-writer.ts';
import { scanFile, type TextFile } from '../../tables/scan-file.ts';
import { writeTextWorkbook } from '../../tables/workbooks/index.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { ResultFile } from './results.ts';
import { resultTable } from './table-page.ts';

/** Titles and the header too, but not a `sep=` line. */
export function* allRows(file: TextFile): Generator<string[]> {
  const from = { offset: file.layout.markBytes, line: 1, sheetRow: 1, row: 0 };
  for (const batch of scanFile(file, { from, tolerant: true })) {
    for (let row = 0; row < batch.count; row++) {
      const cells = batch.cells(row);
      if (!(batch.position + row === 0 && file.layout.skipRows > 0 && /^sep=/i.test(cells[0]))) yield cells;
    }
  }
}

/** A result as CSV or as a workbook, written to `target` unless it is that already. */
export async function convertResult(
  plan: Plan,
  result: ResultFile,
  format: 'csv' | 'xlsx',
  target: string,
  find: FindOriginal,
): Promise<{ path: string; location: string; guarded?: number }> {
  const { folder, name } = splitPath(result.path);
  const { stem, extension } = splitName(name);
  if (extension.toLowerCase() === `.${format}`) return result;

  const table = resultTable(plan, result.file, find);
  if (!table)
    throw new ProblemError('invalid-request', `${name} is not a table, so it can only be downloaded as it is.`);
  const converted = { path: `${folder}${stem}.${format}`, location: target };
  if (format === 'csv') return { ...converted, guarded: await writeCsvFile(target, allRows(table.text)) };
  await writeTextWorkbook(target, name, allRows(table.text));
  return converted;
}
