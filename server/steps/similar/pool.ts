import { hash } from 'node:crypto';
import type { Held } from '../../../shared/api/similar.ts';
import { columnLabel, columnsNamed, usualName } from '../../../shared/columns/header.ts';
import type { ColumnKind } from '../../../shared/columns/kinds.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Layout } from '../../tables/layout.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { guessKinds, IDENTIFYING, SAMPLE_ROWS } from './guess-kinds.ts';
import { Records } from './match/records.ts';

/** A file or a list, as far as comparing needs it. */
export interface Rows {
  name: string;
  layout: Layout;
  batches(): AsyncGenerator<RowBatch>;
}

export interface Surveyed extends Rows {
  kinds: ColumnKind[];
  count: number;
}

export function checkSize(rows: number, what: string): void {
  if (rows <= LIMITS.similarRows) return;
  throw new ProblemError(
    'too-large',
    `Near matches can be found among ${LIMITS.similarRows.toLocaleString('en')} rows at most, and ${what} more. Use “Remove duplicates” or “Remove people on a list” without near matches: they take any size.`,
  );
}

const headersOf = ({ header, columns, width }: Layout): string[] =>
  Array.from({ length: width }, (_, column) => (header ? (columns[column] ?? '') : ''));

/** One pass, which counts the rows and guesses what each column holds. Only the columns in `only` are compared. */
export async function survey(rows: Rows, holds: Held[] = [], only?: number[]): Promise<Surveyed> {
  const { name, layout } = rows;
  let sample: string[][] = [];
  let [count, stride] = [0, 1];
  for await (const batch of rows.batches()) {
    for (let row = 0; row < batch.count; row++) {
      if (count++ % stride !== 0 || sample.push(batch.cells(row)) < 2 * SAMPLE_ROWS) continue;
      sample = sample.filter((_, nth) => nth % 2 === 0);
      stride *= 2;
    }
    checkSize(count, `${name} has`);
  }
  const given = Array.from({ length: layout.width }, (_, at): ColumnKind | undefined => {
    if (only && !only.includes(at)) return 'ignore';
    const isThis = ({ column }: Held): boolean =>
      typeof column === 'number' ? column === at + 1 : columnsNamed(layout, column).includes(at);
    return holds.findLast(isThis)?.kind;
  });
  return { ...rows, count, kinds: guessKinds(headersOf(layout), sample, given) };
}

export function checkIdentifying({ name, kinds, count }: Surveyed): void {
  if (count === 0 || kinds.some((kind) => IDENTIFYING.includes(kind))) return;
  const message = `No column of ${name} seems to hold names, e-mail addresses, phones or addresses, so near matches cannot be found in it. Say what its columns hold, or look for exact matches only.`;
  throw new ProblemError('choose-column', message);
}

const CONTACTS: ColumnKind[] = ['email', 'phone', 'street', 'postcode', 'birthDate'];
const CHANGEABLE: ColumnKind[] = ['other', 'date', 'ignore'];

/**
 * Stands for a row in a recipe's decisions, so it must stay as it is. It leaves out what changes from one export to the
 * next, such as a balance or the order of the columns, unless a name is all that is left.
 */
export function keyOf(cells: string[], kinds: ColumnKind[]): string {
  const texts = kinds.map((_, column) => loose(cells[column] ?? ''));
  const hasContact = kinds.some((kind, column) => CONTACTS.includes(kind) && texts[column]);
  const lasting = texts.filter((text, column) => text && !(hasContact && CHANGEABLE.includes(kinds[column])));
  return hash('sha256', JSON.stringify(lasting.sort()), 'base64url').slice(0, 16);
}

/** The rows of some tables, numbered through from 0. */
export class Pool {
  readonly tables: Surveyed[];
  readonly records = new Records();
  readonly sheetRows: Uint32Array;
  /** Each table's first row. */
  readonly starts: number[] = [];

  constructor(tables: Surveyed[]) {
    this.tables = tables;
    let count = 0;
    for (const table of tables) {
      this.starts.push(count);
      count += table.count;
    }
    checkSize(count, 'these files have');
    this.sheetRows = new Uint32Array(count);
  }

  tableOf(row: number): number {
    return this.starts.findLastIndex((start) => start <= row);
  }

  /** One pass. `onBatch` is told the bytes of each. */
  async each(
    visit: (row: number, batch: RowBatch, at: number, table: number) => void,
    onBatch?: (bytes: number) => void,
  ): Promise<void> {
    let row = 0;
    for (const [table, { batches }] of this.tables.entries()) {
      for await (const batch of batches()) {
        for (let at = 0; at < batch.count; at++) visit(row++, batch, at, table);
        onBatch?.(batch.byteLength);
      }
    }
  }

  /** Fills `records`, and gives the rows that have one of these keys. */
  async read(keys: Set<string>, onBatch: (bytes: number) => void): Promise<Map<string, number[]>> {
    const found = new Map<string, number[]>();
    const readers = this.tables.map(({ layout, kinds }) => this.records.reader(labelsOf(layout), kinds));
    await this.each((row, batch, at, table) => {
      const { kinds } = this.tables[table];
      this.sheetRows[row] = batch.sheetRows[at];
      readers[table](kinds.map((kind, column) => (kind === 'ignore' ? '' : batch.keyText(at, column))));
      const key = keys.size > 0 ? keyOf(batch.cells(at), kinds) : '';
      if (keys.has(key)) found.get(key)?.push(row) ?? found.set(key, [row]);
    }, onBatch);
    return found;
  }
}

const labelsOf = ({ columns, width, sameColumns }: Layout): string[] =>
  Array.from({ length: width }, (_, column) => usualName(columnLabel(columns, column), sameColumns));

/** What a table's columns were taken to hold. `compared` has the headers of the other columns that told anything. */
export function heldIn({ layout, kinds }: Surveyed, compared?: Set<string>): Held[] {
  const labels = labelsOf(layout);
  return kinds.map((kind, at) => {
    const name = layout.columns[at]?.trim();
    const isUnique = (kind === 'other' || kind === 'date') && compared?.has(loose(labels[at])) === false;
    return {
      column: name && columnsNamed(layout, name).length === 1 ? name : at + 1,
      kind,
      ...(isUnique && { isUnique }),
    };
  });
}
