import { columnLabel, findColumns } from '../../../shared/columns/header.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { type KeyColumns, WHOLE_ROW } from '../../keys/key-reader.ts';
import type { Table } from '../../tables/table.ts';
import { LineUp } from '../outputs/line-up.ts';
import type { Change } from './comparison.ts';

/** How the cells of two tables correspond. A side is 0 for before and 1 for after. */
export interface SharedColumns {
  /** Each side's key columns, unless whole rows are matched. */
  keys: number[][] | undefined;
  /** A row's cells in the columns that both sides have, and then any past the end of its header. */
  compared(side: number, cells: string[]): string[];
  /** For each side, the same as the columns of a key. */
  comparedColumns: KeyColumns[];
  /** What to call a cell of `compared`. */
  labelOf(index: number): string;
  /** The columns that only one side has. */
  unshared: [Change, string][];
}

/** An empty file has no table. */
export function sharedColumns(tables: (Table | undefined)[], columns: Column[] | undefined): SharedColumns {
  const keys = columns && tables.map((table) => (table ? findColumns(table, columns) : []));
  const [before, after] = tables;
  if (!before || !after || !(before.layout.header || after.layout.header)) {
    return {
      keys,
      comparedColumns: [WHOLE_ROW, WHOLE_ROW],
      compared: (_, cells) => cells,
      labelOf: (index) => columnLabel([], index),
      unshared: [],
    };
  }
  const layouts = [before.layout, after.layout];
  const lineUp = new LineUp(layouts);
  const { names } = lineUp;
  const places = layouts.map((layout) => lineUp.placesOf(layout));
  const owned = places.map((own) => new Map(own.map((place, column) => [place, column])));
  const shared = places[0].filter((place) => owned[1].has(place));
  if (shared.length === 0) {
    const message = `${before.name} and ${after.name} have no column name in common. If their first rows are data, read them without a header.`;
    throw new ProblemError('choose-column', message);
  }
  const sharedOn = owned.map((own) => shared.map((place) => own.get(place) as number));
  return {
    keys,
    comparedColumns: sharedOn.map((own, side) => ({ columns: own, restFrom: places[side].length })),
    compared: (side, cells) => [
      ...sharedOn[side].map((column) => cells[column] ?? ''),
      ...cells.slice(places[side].length),
    ],
    labelOf: (index) => columnLabel(names, shared[index] ?? names.length + index - shared.length),
    unshared: [...names.keys()]
      .filter((place) => !owned.every((own) => own.has(place)))
      .map((place) => [owned[0].has(place) ? 'removed' : 'added', columnLabel(names, place)]),
  };
}
