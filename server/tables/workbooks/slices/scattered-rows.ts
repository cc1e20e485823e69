import type { Cell, RowRun } from '../workbook.ts';

/** For a sheet whose rows come in any order. Of two cells in one place, the later counts. */
export async function* inRowOrder(runs: AsyncIterable<RowRun>): AsyncGenerator<RowRun> {
  const grid: Cell[][] = [];
  for await (const { rows, share } of runs) {
    for (const { sheetRow, cells } of rows) {
      grid[sheetRow] ??= [];
      for (const cell of cells) grid[sheetRow][cell.column] = cell;
    }
    yield { rows: [], share };
  }
  yield { rows: grid.flatMap((cells, sheetRow) => ({ sheetRow, cells: Object.values(cells) })), share: 1 };
}
