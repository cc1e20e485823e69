import type { Problem } from '../../shared/problems.ts';
import type { TextFile } from './scan-file.ts';
import { listSheets } from './workbooks/refusals.ts';

/** What was not read of a workbook whose sheet no one chose. */
export function sheetWarnings({ name, layout: { sheet, covers = [], otherTables = [] } }: TextFile): Problem[] {
  const warnings: Problem[] = [];
  if (otherTables.length > 0) {
    const others = `${listSheets(otherTables)} also ${otherTables.length > 1 ? 'hold tables' : 'holds a table'}`;
    warnings.push({
      code: 'other-sheets',
      message: `Only the sheet “${sheet}” of ${name} is used, but ${others}. To choose, change how it is read.`,
    });
  }
  if (covers.length > 0) {
    const message = `In ${name}, ${listSheets(covers)} ${covers.length > 1 ? 'look like covers' : 'looks like a cover'}, so the sheet “${sheet}” is used.`;
    warnings.push({ code: 'doubtful-reading', message });
  }
  return warnings;
}
