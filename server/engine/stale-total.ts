import type { Problem } from '../../shared/problems.ts';
import { numberIn } from '../tables/parts/sample.ts';
import { isSameSum, sumColumns } from '../tables/parts/totals.ts';
import { statedCount } from '../tables/parts/wording.ts';
import { scanFile } from '../tables/scan-file.ts';
import type { Table } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import type { WorkingFile } from './working-file.ts';

interface Figure {
  text: string;
  number: number;
  /** None for a count of rows. */
  column?: number;
}

function figuresBelow(table: Table): Figure[] {
  const offset = table.parts?.footer;
  const figures: Figure[] = [];
  for (const batch of offset === undefined
    ? []
    : scanFile(table, { from: { offset, line: 1, sheetRow: 1, row: 0 }, tolerant: true })) {
    for (let row = 0; row < batch.count; row++) {
      batch.cells(row).forEach((text, column) => {
        const [number, count] = [numberIn(batch, row, column), statedCount(text.trim())];
        if (number !== undefined) figures.push({ text, number, column });
        else if (count !== undefined) figures.push({ text, number: count });
      });
    }
  }
  return figures;
}

/** Warns of a figure in the footer whose column, or number of rows, the steps have changed. `follows` tells formulas. */
export function staleTotals(
  { path, source, table, columnIds }: WorkingFile,
  progress: Progress,
  follows?: (sourceColumn: number) => boolean,
): Problem[] {
  const figures = figuresBelow(table).filter(
    ({ column }) => column === undefined || (columnIds[column] < source.layout.width && !follows?.(columnIds[column])),
  );
  if (figures.length === 0) return [];
  const columns = [...new Set(figures.flatMap(({ column }) => column ?? []))];
  const cancellable = (): void => progress.advance(0);
  const before = sumColumns(
    source,
    columns.map((column) => columnIds[column]),
    cancellable,
  );
  const after = sumColumns(table, columns, cancellable);
  for (const { text, number, column } of figures) {
    const [was, is] = [before, after].map(({ sums, rows }) =>
      column === undefined ? rows : sums[columns.indexOf(column)],
    );
    if (isSameSum(was, is) || isSameSum(number, is)) continue;
    const now = is.toLocaleString('en', { maximumFractionDigits: 4 });
    const truth = column === undefined ? `there are now ${now} rows` : `the rows above it now add up to ${now}`;
    const message = `Below the data, ${path} still says “${text.trim()}”, but ${truth}. Correct or remove that figure before you pass the file on.`;
    return [{ code: 'stale-total', message }];
  }
  return [];
}
