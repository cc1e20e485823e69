import { findColumns, placesOfNames } from '../../../shared/columns/header.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { type KeyColumns, WHOLE_ROW } from '../../keys/key-reader.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { Table } from '../../tables/table.ts';
import type { Lists } from '../lists/lists.ts';

/** How a list is read, and which of its cells make an entry. */
export interface ListKey {
  table: Table;
  cells: KeyColumns;
}

export interface Fit {
  /** Undefined for whole rows. */
  columns: number[] | undefined;
  list: ListKey;
}

/** Works out, for each file, which of its cells are compared with which of the list's. */
export class ListFitter {
  readonly #step: StepOf<'suppress'>;
  readonly #lists: Lists;
  readonly #readings = new Map<string, Promise<Table>>();

  constructor(step: StepOf<'suppress'>, lists: Lists) {
    this.#step = step;
    this.#lists = lists;
  }

  /** The list with every row an entry. Lines that were taken for titles count too, so that a wrong guess loses nothing. */
  async withoutHeader(): Promise<Table> {
    const table = await this.#open({ header: false });
    const { format, encoding, encodingSettled, delimiter, skipRows } = table.layout;
    if (skipRows === 0) return table;
    const same = format === 'workbook' ? {} : { format, delimiter, ...(encodingSettled && { encoding }) };
    const fromTop = await this.#open({ ...same, header: false, skipRows: 0 });
    return { ...fromTop, layout: { ...fromTop.layout, width: table.layout.width } };
  }

  /** The key that `listColumns` names, which is the same for every file. */
  async givenKey(): Promise<ListKey | undefined> {
    const { listColumns } = this.#step;
    if (!listColumns) return undefined;
    const isNamed = listColumns.some((column) => typeof column === 'string');
    const table = await (isNamed ? this.#open({ header: true }) : this.withoutHeader());
    return { table, cells: { columns: table.bytes === 0 ? [0] : findColumns(table, listColumns) } };
  }

  async fit(file: Table): Promise<Fit> {
    const columns = this.#step.columns && findColumns(file, this.#step.columns);
    const width = columns?.length ?? file.layout.width;
    const given = await this.givenKey();
    if (given && given.cells.columns.length !== width)
      throw misfit(file, width, given.table, given.cells.columns.length);
    const { table, cells } = given ?? (await this.#likelyKey(file, columns, width));
    // In a whole row, a note that mentions an address must not stand for that address.
    const search = width === 1 ? 'anywhere' : columns && 'in each cell';
    return {
      columns,
      list: { table, cells: { ...cells, addresses: this.#step.match === 'loose' ? search : undefined } },
    };
  }

  async #likelyKey(file: Table, columns: number[] | undefined, width: number): Promise<ListKey> {
    const plain = await this.withoutHeader();
    const isEmpty = plain.layout.dataStart.offset >= plain.bytes;
    if (isEmpty || (plain.layout.width === 1 && width === 1)) return { table: plain, cells: WHOLE_ROW };

    const header = file.layout.columns;
    const named = await this.#open({ header: true });
    const places = placesOfNames(named.layout, columns?.map((column) => header[column] ?? '') ?? header);
    if (places && file.layout.header) {
      const restFrom = !columns && named.layout.width === width ? width : undefined;
      return { table: named, cells: { columns: places, restFrom } };
    }
    if (width === 1 && this.#step.match === 'loose' && holdsOnlyAddresses(plain))
      return { table: plain, cells: WHOLE_ROW };
    if (!columns && plain.layout.width === width) return { table: plain, cells: WHOLE_ROW };
    if (!columns && (plain.layout.width === 1 || width === 1)) {
      // One side may be whole rows of the other that were not taken for a table.
      const { format, delimiter, quote } = file.layout;
      const alike = await this.#open({
        format: format === 'lines' ? format : 'table',
        delimiter,
        quote,
        header: false,
        skipRows: 0,
      });
      const isAlike = format === 'lines' ? !plain.layout.sheet : firstRows(alike, 1)[0]?.length === width;
      if (isAlike && (format !== 'lines' || delimitedAlike(file, plain))) return { table: alike, cells: WHOLE_ROW };
    }
    throw misfit(file, width, plain, plain.layout.width);
  }

  #open(read: Read): Promise<Table> {
    const key = JSON.stringify(read);
    const opening = this.#readings.get(key) ?? this.#lists.open(this.#step.list, read);
    this.#readings.set(key, opening);
    return opening;
  }
}

const holdsOnlyAddresses = (list: Table): boolean =>
  firstRows(list, 100).every((cells) => cells.every((cell) => cell.includes('@') || cell.trim() === ''));

/** Plain lines can equal a table's rows only if they hold its delimiter. */
const delimitedAlike = (lines: Table, list: Table): boolean =>
  firstRows(lines, 100).some(([line]) => line.includes(list.layout.delimiter));

function misfit(file: Table, width: number, list: Table, listWidth: number): ProblemError {
  const count = (columns: number): string => (columns === 1 ? 'one column' : `${columns} columns`);
  return new ProblemError(
    'choose-column',
    `It is not clear how to compare ${count(width)} of ${file.name} with ${count(listWidth)} of ${list.name}. Choose the columns to compare on both sides.`,
  );
}
