import { usualName } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { Layout } from '../../tables/layout.ts';

/** A table that has two names of a group keeps both apart. */
function namesOf({ columns, sameColumns }: Layout): string[] {
  if (!sameColumns) return columns;
  const usual = columns.map((name) => usualName(name, sameColumns));
  return usual.map((name, column) => (usual.indexOf(name) === usual.lastIndexOf(name) ? name : columns[column]));
}

/** The columns of several tables side by side: by name, the second of a name with the second. */
export class LineUp {
  /** Each in its first spelling, or by its group's first name. Blank for a column that only tables without a header have. */
  readonly names: string[] = [];
  readonly #known = new Map<string, number[]>();

  constructor(layouts: Iterable<Layout>) {
    let width = 0;
    for (const layout of layouts) width = Math.max(width, this.placesOf(layout).length);
    while (this.names.length < width) this.names.push('');
  }

  /** The column that each of a table's own goes to. A table without a header goes by position. */
  placesOf(layout: Layout): number[] {
    const { header, width } = layout;
    if (!header) return Array.from({ length: width }, (_, column) => column);
    const seen = new Map<string, number>();
    return namesOf(layout).map((name) => {
      const key = loose(name);
      const earlier = seen.get(key) ?? 0;
      const places = this.#known.get(key) ?? [];
      places[earlier] ??= this.names.push(name) - 1;
      this.#known.set(key, places);
      seen.set(key, earlier + 1);
      return places[earlier];
    });
  }
}
