import type { Progress } from '../../../work/progress.ts';
import { Archive } from '../archive.ts';
import type { WorkbookFile } from '../workbook.ts';
import { numbersFrom } from './areas.ts';
import { formulasIn } from './cell-formulas.ts';
import { Follower } from './follower.ts';
import { Outline } from './outline.ts';

/** What the formulas of one column read on their own sheet. */
export interface ColumnReads {
  columns: Set<number>;
  /** They read rows of the table besides their own. */
  otherRows: boolean;
}

/** For each column that has formulas in the rows for which `isData` holds. `width` is that of the table. */
export async function formulaColumns(
  file: WorkbookFile & { sheet: string },
  { firstRow, width, isData }: { firstRow: number; width: number; isData(row: number): boolean },
  progress: Progress,
): Promise<Map<number, ColumnReads>> {
  const archive = await Archive.open(file);
  try {
    const follower = new Follower(await Outline.read(archive), []);
    const [sheet] = follower.outline.sheetsNamed(file.sheet);
    const found = new Map<number, ColumnReads>();
    await formulasIn(archive, sheet.part, progress, ({ formula, offset }, row, column) => {
      if (!isData(row)) return;
      const reads = found.get(column) ?? { columns: new Set(), otherRows: false };
      found.set(column, reads);
      reads.otherRows ||= formula.functions.includes('ROW');
      const table = follower.outline.tableAt(sheet, row, column);
      for (const reference of formula.references) {
        const cells = follower.cellsOf(reference, { sheet, row, offset, table, what: () => '' });
        if (cells?.sheet !== sheet || cells.area.bottom < firstRow) continue;
        const { top, left, bottom, right } = cells.area;
        for (const read of numbersFrom(left, Math.min(right, width - 1))) reads.columns.add(read);
        reads.otherRows ||= top !== row || bottom !== row;
      }
    });
    return found;
  } finally {
    archive.close();
  }
}
