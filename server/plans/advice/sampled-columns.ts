import { columnsNamed, type SameColumns } from '../../../shared/columns/header.ts';
import { isBlank, loose } from '../../../shared/loose.ts';
import { matchColumns, type SampledColumn } from '../../../shared/matching/match-columns.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { Table } from '../../tables/table.ts';

const ROWS_LOOKED_AT = 200;
const MOST_COLUMNS = 100;

/** The columns that a step can name, with their filled cells in the first rows. */
export function sampledColumns(table: Table, rowCount: number = ROWS_LOOKED_AT): SampledColumn[] {
  const rows = firstRows(table, rowCount);
  const columns = table.layout.columns.slice(0, MOST_COLUMNS);
  return columns.flatMap((name, column) => {
    if (isBlank(name) || columnsNamed({ columns }, name).length > 1) return [];
    return { name: name.trim(), values: rows.map((cells) => cells[column] ?? '').filter((cell) => !isBlank(cell)) };
  });
}

/** The columns that every table has, under the first one's names, and the other names that surely mean the same. */
export function sharedColumns(tables: Table[]): { columns: SampledColumn[]; sameColumns: SameColumns } {
  const [first, ...others] = tables.map((table) => sampledColumns(table));
  const matches = others.map((offered) =>
    matchColumns(first, offered).map((match) => match?.sure && offered[match.index]),
  );
  const groups = first.flatMap((column, at) => {
    const all = [column, ...matches.flatMap((matched) => matched[at] || [])];
    return all.length === tables.length ? [all] : [];
  });
  const namesOf = (group: SampledColumn[]): string[] => [
    ...new Map(group.map(({ name }) => [loose(name), name])).values(),
  ];
  return {
    columns: groups.map((group) => ({ name: group[0].name, values: group.flatMap(({ values }) => values) })),
    sameColumns: groups.map(namesOf).filter((names) => names.length > 1),
  };
}
