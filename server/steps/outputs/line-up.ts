import { loose } from '../../../shared/loose.ts';
import type { Layout } from '../../tables/layout.ts';

/** The columns of several tables side by side: by name, the second of a name with the second. */
export class LineUp {
  /** Each in its first spelling. Blank for a column that only tables without a header have. */
  readonly names: string[] = [];
  readonly #known = new Map<string, number[]>();

  constructor(layouts: Iterable<Layout>) {
    let width = 0;
    for (const layout of layouts) width = Math.max(width, this.placesOf(layout).length);
    while (this.names.length < width) this.names.push('');
  }

  /** The column that each of a table's own goes to. A table without a header goes by position. */
  placesOf({ header, columns, width }: Layout): number[] {
    if (!header) return Array.from({ length: width }, (_, column) => column);
    const seen = new Map<string, number>();
    return columns.map((name) => {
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
