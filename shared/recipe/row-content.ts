import { z } from 'zod';
import { columnsNamed, type Header } from '../columns/header.ts';

export const rowContentSchema = z
  .record(z.string(), z.string())
  .describe('A row as the file has it: all its filled cells, by heading, or as `#3` by number.');
/** What a person's decision is tied to, since a row's number means another row in next week's file. */
export type RowContent = z.infer<typeof rowContentSchema>;

const CELLS_NAMED = 3;
const CHARACTERS_NAMED = 40;

export function rowContent(columns: string[], cells: string[]): RowContent {
  const keyOf = (column: number): string => {
    const name = columns[column]?.trim();
    return name && columnsNamed({ columns }, name).length === 1 ? name : `#${column + 1}`;
  };
  return Object.fromEntries(cells.flatMap((cell, column) => (cell === '' ? [] : [[keyOf(column), cell]])));
}

/** The content in the columns of a table, unless the table lacks one of them. */
export function cellsIn(header: Header, content: RowContent): Map<number, string> | undefined {
  const cells = new Map<number, string>();
  for (const [key, cell] of Object.entries(content)) {
    const named = columnsNamed(header, key);
    const column = named.length === 1 ? named[0] : Number(/^#(\d+)$/.exec(key)?.[1]) - 1;
    if (!(column >= 0) || cells.has(column)) return undefined;
    cells.set(column, cell);
  }
  return cells;
}

export const isSameContent = (a: RowContent, b: RowContent): boolean =>
  Object.keys(a).length === Object.keys(b).length && Object.entries(a).every(([key, cell]) => b[key] === cell);

/** Enough of a row for a person to know it again. */
export const contentWords = (content: RowContent): string =>
  Object.values(content)
    .slice(0, CELLS_NAMED)
    .map((cell) => cell.trim().slice(0, CHARACTERS_NAMED))
    .join(', ') || 'an empty row';

export const keptRowSchema = z.strictObject({
  row: rowContentSchema,
  despite: z.string().describe('An `op`. The first such step that would remove it does not. Others still may.'),
  at: z
    .strictObject({ path: z.string(), sheetRow: z.int() })
    .optional()
    .describe('Which of several identical rows is meant. Otherwise it is the first that would go.'),
});
export type KeptRow = z.infer<typeof keptRowSchema>;
