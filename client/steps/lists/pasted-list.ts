import type { List } from '../../../shared/recipe/list.ts';

export const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n]/).filter((line) => line.trim() !== '');

/** Cells copied from a spreadsheet come with tabs, and addresses from an e-mail on one line with commas or semicolons. */
export function pastedList(text: string, hasColumns: boolean): Extract<List, { values: string[] }> {
  const lines = linesOf(text);
  if (lines.some((line) => line.trim().includes('\t'))) {
    return { values: lines, read: { format: 'table', delimiter: '\t' } };
  }
  if (hasColumns) return { values: lines, read: { format: 'table' } };
  const entries = lines.length === 1 ? linesOf(lines[0].replace(/[,;]/g, '\n')) : lines;
  return { values: entries.map((entry) => entry.trim()) };
}
