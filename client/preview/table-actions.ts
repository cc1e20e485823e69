import { columnsNamed } from '../../shared/columns/header.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { Op } from '../../shared/recipe/recipe.ts';
import { isSameContent, type KeptRow, type RowContent, rowContent } from '../../shared/recipe/row-content.ts';
import { hasColumn } from '../steps/columns/samples.ts';
import { withCorrection } from '../steps/correct/with-correction.ts';
import { mergeIn } from '../steps/step-order.ts';
import type { CellEdit } from '../ui/CellEditor.tsx';
import { columnName } from '../ui/DataTable.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import type { ShownColumn } from './shown-columns.ts';

/** A row as its file has it, in full. */
export interface SourceRow {
  columns: string[];
  cells: string[];
  sheetRow: number;
}

/** What can be done in a table of the workspace. */
export interface TableActions {
  openMenu(columns: string[], at: number, opener: HTMLElement): void;
  edit(row: SourceRow, column: ShownColumn, text: string): CellEdit;
  keep(row: SourceRow, despite: Op): void;
  isKept(row: SourceRow): boolean;
}

export interface OpenMenu {
  column: Column;
  name: string;
  opener: HTMLElement;
}

export interface TableOnShow {
  path: string;
  isCombined: boolean;
  onMenu(menu: OpenMenu): void;
  onCorrected(sheetRow: number): void;
}

/** By its name, unless that is blank or repeated. */
function columnIn(columns: string[], at: number): Column {
  const name = columns[at]?.trim();
  return name && columnsNamed({ columns }, name).length === 1 ? name : at + 1;
}

const isSameKept = (a: KeptRow, b: KeptRow): boolean =>
  a.at?.sheetRow === b.at?.sheetRow && isSameContent(a.row, b.row);

export function tableActions({ recipe, job, samples, onChange }: WorkspaceProps, table: TableOnShow): TableActions {
  const merge = table.isCombined ? mergeIn(recipe.steps) : undefined;
  const first = merge ? merge.index + 1 : 0;
  const contentOf = ({ columns, cells }: SourceRow): RowContent =>
    rowContent(
      columns,
      cells.map((cell, at) => (columns[at] && columns[at] === merge?.step.sourceColumn ? '' : cell)),
    );

  /** As early as the column is there, so that every step which looks at it sees the correction. */
  function placeOf(row: SourceRow, { source, result = 0, name }: ShownColumn): { index: number; column: Column } {
    if (source !== undefined) return { index: first, column: columnIn(row.columns, source) };
    const index = samples.stages.findIndex(
      (stage, at) => at >= first && stage.some((sample) => hasColumn(sample, name)),
    );
    return { index: index < 0 ? recipe.steps.length : index, column: name.trim() || result + 1 };
  }
  return {
    openMenu: (columns, at, opener) =>
      table.onMenu({ column: columnIn(columns, at), name: columnName(columns, at), opener }),
    edit: (row, shown, text) => ({
      label: `${shown.name.trim() || 'Cell'} in row ${row.sheetRow}`,
      text,
      save(value) {
        const { index, column } = placeOf(row, shown);
        onChange(withCorrection(recipe, index, { row: contentOf(row), column, value }));
        table.onCorrected(row.sheetRow);
      },
    }),
    keep(row, despite) {
      const kept = { row: contentOf(row), despite, at: { path: table.path, sheetRow: row.sheetRow } };
      const alike = (list: KeptRow[] = []): number => list.filter((each) => isSameKept(each, kept)).length;
      // A second press, before the preview has followed the first, is no second decision.
      if (alike(recipe.keep) === alike(job?.recipe.keep)) onChange({ ...recipe, keep: [...(recipe.keep ?? []), kept] });
    },
    isKept: (row) =>
      (recipe.keep ?? []).some(
        ({ at, row: content }) =>
          at?.path === table.path && at.sheetRow === row.sheetRow && isSameContent(content, contentOf(row)),
      ),
  };
}
