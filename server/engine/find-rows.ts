import { columnsNamed } from '../../shared/columns/header.ts';
import type { Problem } from '../../shared/problems.ts';
import { cellsIn, type RowContent } from '../../shared/recipe/row-content.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import type { WorkingFile } from './working-file.ts';

export interface FoundRow {
  /** Among the contents that were asked for. */
  index: number;
  /** Among the source's rows, as in `batch.rows`. */
  row: number;
  sheetRow: number;
}

interface Sought {
  index: number;
  cells: Map<number, string>;
}

const MOST_NAMED = 5;

/** Each content is looked for by its longest cell, so that few cells of the other rows are decoded. */
function byTellingCell({ source }: WorkingFile, contents: RowContent[]): Map<number, Map<string, Sought[]>> {
  const byColumn = new Map<number, Map<string, Sought[]>>();
  contents.forEach((content, index) => {
    const cells = cellsIn(source.layout, content);
    if (!cells) return;
    const [column, text] = [...cells].sort((a, b) => b[1].length - a[1].length)[0] ?? [0, ''];
    const byText = byColumn.get(column) ?? new Map<string, Sought[]>();
    byColumn.set(column, byText.set(text, [...(byText.get(text) ?? []), { index, cells }]));
  });
  return byColumn;
}

/** The rows of the source that have these cells and no others. */
export async function findRows(file: WorkingFile, contents: RowContent[], progress: Progress): Promise<FoundRow[]> {
  const { source, sourceColumn } = file;
  const sought = byTellingCell(file, contents);
  const passedOver = sourceColumn === undefined ? [] : columnsNamed(source.layout, sourceColumn);
  const fits = (batch: RowBatch, row: number, { cells }: Sought): boolean =>
    [...cells].every(([column, text]) => batch.cell(row, column) === text) &&
    batch.cells(row).every((text, column) => text === '' || cells.has(column) || passedOver.includes(column));
  const found: FoundRow[] = [];
  if (sought.size === 0) return found;
  progress.expect(source.bytes);
  for await (const batch of batchesOf({ ...source, survey: undefined, tolerant: true }, progress)) {
    for (const [column, byText] of sought) {
      for (let row = 0; row < batch.count; row++) {
        for (const each of byText.get(batch.cell(row, column)) ?? []) {
          if (fits(batch, row, each))
            found.push({ index: each.index, row: batch.rows[row], sheetRow: batch.sheetRows[row] });
        }
      }
    }
  }
  return found;
}

/** Names the decisions whose rows have changed or gone. */
export function unfitNotes(what: string, decisions: string[]): Problem[] {
  if (decisions.length === 0) return [];
  const more = decisions.length > MOST_NAMED ? `; and ${decisions.length - MOST_NAMED} more` : '';
  return [{ code: 'unfit-decision', message: `${what}: ${decisions.slice(0, MOST_NAMED).join('; ')}${more}.` }];
}
