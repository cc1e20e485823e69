import type { List } from '../../../shared/recipe/list.ts';

export const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n]/).filter((line) => line.trim() !== '');

/** Commas inside a line part its entries only where those are plainly numbers or addresses: “Smith, Bob” is one. */
const RUN_OF_ENTRIES = /^(?:(?:\d{4,}|[^\s,;@]+@[^\s,;]+)\s*(?:[,;]\s*|$))+$/;

/** Cells copied from a spreadsheet come with tabs, and addresses from an e-mail with commas or semicolons. */
export function pastedList(text: string, hasColumns: boolean): Extract<List, { values: string[] }> {
  const lines = linesOf(text);
  const isOneRow = lines.length === 1 && !hasColumns;
  const hasTabs = lines.some((line) => line.trim().includes('\t'));
  if (hasTabs && !isOneRow) return { values: lines, read: { format: 'table', delimiter: '\t' } };
  if (hasColumns) return { values: lines, read: { format: 'table' } };
  const areRuns = isOneRow || lines.every((line) => RUN_OF_ENTRIES.test(line.trim()));
  const entries = hasTabs ? lines[0].split('\t') : areRuns ? lines.flatMap((line) => line.split(/[,;]/)) : lines;
  return { values: entries.map((entry) => entry.replace(/[,;\s]+$/, '').trim()).filter(Boolean) };
}
