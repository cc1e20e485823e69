import type { Job } from '../../shared/api/jobs.ts';
import type { DiffItem, DiffPage } from '../../shared/api/plans.ts';
import { mayBeCut } from '../../shared/brief-rows.ts';
import { fetchWholeRow } from '../api/plans.ts';
import { entryOf } from '../steps/catalog.ts';
import type { TableTools } from '../ui/DataTable.tsx';
import { columnAt, type ShownColumn, sourceCells } from './shown-columns.ts';
import type { SourceRow, TableActions } from './table-actions.ts';

interface DiffOnShow {
  job: Job;
  path: string;
  page: DiffPage;
  changed: ShownColumn[] | undefined;
  itemAt(index: number): DiffItem | undefined;
  actions: TableActions;
}

export interface DiffTools extends TableTools {
  isKept(item: DiffItem): boolean;
  /** Undefined for a row that stays anyway, or cannot be kept. */
  keeper(item: DiffItem): (() => void) | undefined;
}

const sourceRow = (item: DiffItem, { sourceColumns, columns }: DiffPage): SourceRow => ({
  columns: sourceColumns ?? columns,
  cells: sourceCells(item),
  sheetRow: item.sheetRow,
});

export function diffTools({ job, path, page, changed, itemAt, actions }: DiffOnShow): DiffTools {
  /** A decision needs all of its row, and a table is given only the start of long cells. */
  async function whole(item: DiffItem): Promise<[DiffItem, DiffPage]> {
    if (!mayBeCut(item) && !mayBeCut({ cells: page.sourceColumns ?? page.columns })) return [item, page];
    const fetched = await fetchWholeRow(job.id, path, item.row);
    return [fetched.items[0], fetched];
  }
  return {
    onMenu: (at, opener) => actions.openMenu(page.columns, at, opener),
    async startEdit(index, at) {
      const column = columnAt(page.columns, changed, at);
      const brief = itemAt(index);
      if (!brief || column.result === undefined) return undefined;
      const [item, head] = await whole(brief);
      const place = item.change === 'removed' ? column.source : column.result;
      return place === undefined ? undefined : actions.edit(sourceRow(item, head), column, item.cells[place] ?? '');
    },
    isKept: (item) => actions.isKept(sourceRow(item, page)),
    keeper(item) {
      const step = item.change === 'removed' ? job.recipe.steps[item.step ?? -1] : undefined;
      if (!step || entryOf(step).keepsNone) return undefined;
      // It fails only if the preview has just been superseded, and then the row is drawn again.
      return () =>
        void whole(item).then(
          (row) => actions.keep(sourceRow(...row), step.op),
          () => undefined,
        );
    },
  };
}

interface PlainRows {
  /** Long cells may be cut short. */
  at(index: number): string[] | undefined;
  whole(index: number): Promise<string[] | undefined>;
}

/** For rows that no step has touched. Without `rows` they cannot be corrected. */
export const plainTools =
  (actions: TableActions, columns: string[], rows?: PlainRows) =>
  (numberOf: (index: number) => number): TableTools => ({
    onMenu: (at, opener) => actions.openMenu(columns, at, opener),
    startEdit:
      rows &&
      (async (index, at) => {
        const shown = rows.at(index);
        const cells = shown && mayBeCut({ cells: shown }) ? await rows.whole(index) : shown;
        if (!cells) return undefined;
        return actions.edit(
          { columns, cells, sheetRow: numberOf(index) },
          columnAt(columns, undefined, at),
          cells[at] ?? '',
        );
      }),
  });
