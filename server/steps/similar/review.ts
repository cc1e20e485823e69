import type { Group, GroupLevel, GroupRow } from '../../../shared/api/similar.ts';
import { columnLabel } from '../../../shared/columns/header.ts';
import { COLUMN_KINDS } from '../../../shared/columns/kinds.ts';
import type { Layout } from '../../tables/layout.ts';
import { labelsOf } from '../dedupe/keep-one.ts';
import { LineUp } from '../outputs/line-up.ts';
import { doubtOf } from './match/doubts.ts';
import type { Linked } from './match/links.ts';
import { Pair } from './match/pair.ts';
import { keyOf, type Pool, type Surveyed } from './pool.ts';
import { reasonOf } from './reasons.ts';

/** A group, by the numbers of its rows in a pool. */
export interface Found {
  level: GroupLevel;
  rows: number[];
  personOf(row: number): number;
}

/** The groups of a step as lines of JSON, which take far less memory than objects. */
export type GroupLines = Record<GroupLevel, string[]>;

/** Of the rows above one in its group, so many are searched for the one that it is most like. */
const ROWS_SEARCHED = 6;

/** A list's column stands under the file's column of the same kind, whatever the two are called. */
function layoutBeside(list: Surveyed, file: Surveyed): Layout {
  const isOnly = (kinds: string[], kind: string): boolean => kinds.filter((each) => each === kind).length === 1;
  const columns = list.kinds.map((kind, at) => {
    const isPaired = kind !== 'other' && kind !== 'ignore' && isOnly(list.kinds, kind) && isOnly(file.kinds, kind);
    return (isPaired && file.layout.columns[file.kinds.indexOf(kind)]) || list.layout.columns[at] || COLUMN_KINDS[kind];
  });
  return { ...list.layout, header: true, columns };
}

const withHeader = (layout: Layout): Layout => ({
  ...layout,
  header: true,
  columns: Array.from({ length: layout.width }, (_, column) => columnLabel(layout.columns, column)),
});

/** Holds the cells of the rows in some groups, and then puts the groups into words. */
export class Review {
  readonly #pool: Pool;
  readonly #linked: Linked;
  readonly #hasList: boolean;
  #columns: string[] = [];
  /** As JSON: a row's key, and then its cells. */
  readonly #rows = new Map<number, string>();

  constructor(pool: Pool, linked: Linked, hasList: boolean) {
    this.#pool = pool;
    this.#linked = linked;
    this.#hasList = hasList;
  }

  /** One pass, before any row is removed. */
  async readRows(groups: Found[]): Promise<void> {
    const { tables } = this.#pool;
    const wanted = new Set(groups.flatMap((group) => group.rows));
    const layouts = tables.map((table, at) => {
      if (this.#isList(at)) return layoutBeside(table, tables[0]);
      return this.#hasList ? withHeader(table.layout) : table.layout;
    });
    const all = new LineUp(layouts);
    const places = layouts.map((layout) => all.placesOf(layout));
    this.#columns = labelsOf(all);
    await this.#pool.each((row, batch, at, table) => {
      if (!wanted.has(row)) return;
      const cells = batch.cells(at);
      const lined: GroupRow['cells'] = this.#columns.map(() => null);
      for (const [column, place] of places[table].entries()) lined[place] = cells[column] ?? '';
      this.#rows.set(row, JSON.stringify([keyOf(cells, tables[table].kinds), ...lined]));
    });
  }

  write(groups: Found[], isRemoved: (row: number) => boolean, lines: GroupLines, advance: () => void): void {
    const { tables, sheetRows } = this.#pool;
    const pair = new Pair(this.#linked.comparer);
    for (const found of groups) {
      const people = new Map<number, { person: number; own: number }>();
      const rows = found.rows.map((row, nth): GroupRow => {
        const [key, ...cells] = JSON.parse(this.#rows.get(row) as string);
        const table = this.#pool.tableOf(row);
        const { person, own } = people.get(found.personOf(row)) ?? { person: people.size, own: row };
        people.set(found.personOf(row), { person, own });
        const place = { path: tables[table].name, sheetRow: sheetRows[row], onList: this.#isList(table) || undefined };
        return { ...place, key, person, removed: isRemoved(row), cells, ...this.#explain(found, nth, own, pair) };
      });
      const group: Group = { level: found.level, columns: this.#columns, rows };
      lines[found.level].push(JSON.stringify(group));
      advance();
    }
  }

  #isList(table: number): boolean {
    return this.#hasList && table === this.#pool.tables.length - 1;
  }

  /** `own` is the first row of the same person. */
  #explain({ level, rows, personOf }: Found, nth: number, own: number, pair: Pair): Pick<GroupRow, 'why' | 'doubt'> {
    if (nth === 0) return {};
    const row = rows[nth];
    const above = own === row ? rows.slice(0, Math.min(nth, ROWS_SEARCHED)) : [own];
    const weights = above.map((other) => (above.length > 1 ? this.#linked.model.weigh(pair.compare(other, row)) : 0));
    const likest = above[weights.indexOf(Math.max(...weights))];
    const why = reasonOf(pair.compare(likest, row));
    const isDoubtful = level === 'likely' && personOf(likest) !== personOf(row);
    return {
      why: rows.length > 2 ? `like row ${this.#pool.sheetRows[likest]}: ${why}` : why,
      doubt: isDoubtful ? (doubtOf(pair) ?? 'there is little to go by') : undefined,
    };
  }
}
