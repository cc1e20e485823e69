import { loose } from '../../../shared/loose.ts';
import type { Layout } from '../../tables/layout.ts';

/** The columns of several tables, side by side. */
export interface LineUp {
  /** Each in its first spelling. Blank for a column that only tables without a header have. */
  names: string[];
  /** For each table, the column that each of its own goes to. */
  places: number[][];
}

/** Lines columns up by name, the second of a name with the second. A table without a header goes by position. */
export function lineUp(layouts: Layout[]): LineUp {
  const names: string[] = [];
  const known = new Map<string, number[]>();
  const byName = ({ columns }: Layout): number[] => {
    const seen = new Map<string, number>();
    return columns.map((name) => {
      const key = loose(name);
      const earlier = seen.get(key) ?? 0;
      const places = known.get(key) ?? [];
      places[earlier] ??= names.push(name) - 1;
      known.set(key, places);
      seen.set(key, earlier + 1);
      return places[earlier];
    });
  };
  const places = layouts.map((layout) =>
    layout.header ? byName(layout) : Array.from({ length: layout.width }, (_, column) => column),
  );
  for (const { length } of places) while (names.length < length) names.push('');
  return { names, places };
}
