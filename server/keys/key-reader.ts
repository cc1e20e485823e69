import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import type { Match } from '../../shared/recipe/fields.ts';
import { kernel } from '../kernel/kernel.ts';
import { SHEET_ENCODING } from '../tables/cell-values.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { type AddressSearch, splitIntoAddresses } from './address-keys.ts';
import { BETWEEN_CELLS, type KeyBatch } from './key-batch.ts';

// A key is its cells in UTF-8, which never has this byte.
const BEFORE_BAD_BYTES = 0xfe;
const SPACE = 0x20;

/** The cells that make a key: `columns`, then every cell from `restFrom` on. */
export interface KeyColumns {
  columns: number[];
  restFrom?: number;
  /** A cell then stands for each e-mail address in it, so a row may have several keys. */
  addresses?: AddressSearch;
}

export const WHOLE_ROW: KeyColumns = { columns: [], restFrom: 0 };

export interface KeyOptions extends KeyColumns {
  match: Match;
  /** Otherwise a row whose key cells are all blank gets no record. */
  includesBlanks?: boolean;
  /** For a search, which looks at what a workbook shows, and not at the values behind that. */
  asShown?: boolean;
  owner?: number;
  /** The position of the file's first row. */
  firstPosition?: number;
}

/** Turns rows into keys that are equal, byte for byte, exactly when the rows match. */
export class KeyReader {
  /** How many of a row's first cells it looks at. */
  readonly wantedCells: number;
  readonly #options: Required<Omit<KeyOptions, 'addresses'>>;
  readonly #addresses: AddressSearch | undefined;
  readonly #columns: Int32Array;

  constructor({
    restFrom = LIMITS.columns,
    includesBlanks = false,
    asShown = false,
    owner = 0,
    firstPosition = 0,
    addresses,
    ...rest
  }: KeyOptions) {
    this.#options = { ...rest, restFrom, includesBlanks, asShown, owner, firstPosition };
    this.#addresses = addresses;
    this.#columns = Int32Array.from(rest.columns);
    this.wantedCells =
      restFrom < LIMITS.columns ? LIMITS.columns : rest.columns.reduce((most, column) => Math.max(most, column + 1), 0);
  }

  /** The row of the batch that a record's position stands for. */
  rowOf(batch: RowBatch, position: number): number {
    return (position - batch.position - this.#options.firstPosition) >>> 0;
  }

  /** Does what `readPlainly` does, in the kernel, which decodes only the cells with unusual characters. */
  read(batch: RowBatch, keys: KeyBatch): void {
    const { restFrom, includesBlanks, owner, firstPosition, match } = this.#options;
    const { grammar, count: rows } = batch;
    const simd = kernel();
    const length = rows > 0 ? batch.ends[rows - 1] : 0;
    if (Math.max(length, this.#columns.length) > simd.mostTextBytes) {
      this.readPlainly(batch, keys);
      return;
    }
    simd.copyIn('TEXT', batch.text, length);
    simd.copyIn('STARTS', batch.starts, rows);
    simd.copyIn('FIRST_CELLS', batch.firstCells, rows + 1);
    simd.copyIn('SHEET_ROWS', batch.sheetRows, rows);
    simd.copyIn('FLAGS', batch.flags, rows);
    simd.copyIn('CELL_ENDS', batch.cellEnds, batch.firstCells[rows]);
    simd.copyIn('KEY_COLUMNS', this.#columns, this.#columns.length);
    simd.writeDecoded = (row, column, at) =>
      this.#writeCell(batch, row, column, at, (end) => {
        simd.exports.reserve(end);
        return simd.bytes;
      });
    const isUtf8 = batch.text === batch.bytes && ['utf-8', SHEET_ENCODING].includes(batch.codec.name);
    simd.exports.setDialect(grammar.quote, grammar.delimiterWidth, grammar.skipSpaces, match === 'loose', isUtf8);
    const position = firstPosition + batch.position;
    keys.count = simd.exports.readKeys(
      rows,
      this.#columns.length,
      restFrom,
      includesBlanks,
      position,
      owner,
      keys.hashMask,
    );
    const words = simd.wordAt('KEY_STARTS', keys.count);
    keys.reserve(words * 4, keys.count);
    simd.copyOut('KEY_STARTS', keys.starts, keys.count + 1);
    simd.copyOut('KEYS', keys.words, words);
    if (!this.#addresses) return;
    const mixed = new Int32Array(simd.exports.findMixedKeys(keys.count, this.#addresses === 'in each cell'));
    simd.copyOut('STARTS', mixed, mixed.length);
    splitIntoAddresses(keys, mixed, this.#addresses);
  }

  /** The definition of a key, and the way for rows that are too long for the kernel. */
  readPlainly(batch: RowBatch, keys: KeyBatch): void {
    const { columns, restFrom, includesBlanks, owner, firstPosition } = this.#options;
    const upTo = (end: number): Buffer => {
      keys.reserve(end);
      return keys.bytes;
    };
    keys.count = 0;
    for (let row = 0; row < batch.count; row++) {
      const rest = Array.from({ length: batch.cellCount(row) - restFrom }, (_, at) => restFrom + at);
      const start = keys.nextKeyByte;
      let end = start;
      for (const column of [...columns, ...rest]) {
        end = this.#writeCell(batch, row, column, end, upTo);
        keys.bytes[end++] = BETWEEN_CELLS;
      }
      // A missing cell is blank, so blank cells at the end must leave no trace.
      while (end > start && keys.bytes[end - 1] === BETWEEN_CELLS) end--;
      const isBlank = keys.bytes.subarray(start, end).every((byte) => byte === SPACE || byte === BETWEEN_CELLS);
      if (includesBlanks || !isBlank)
        keys.finishKey(end, firstPosition + batch.position + row, owner, batch.sheetRows[row]);
    }
    if (this.#addresses) splitIntoAddresses(keys, Array(keys.count).keys(), this.#addresses);
  }

  /** `upTo` gives the memory to write in, once it reaches that far. */
  #writeCell(batch: RowBatch, row: number, column: number, at: number, upTo: (end: number) => Buffer): number {
    const cell = this.#options.asShown ? batch.cell(row, column) : batch.keyText(row, column);
    const key = this.#options.match === 'loose' ? loose(cell) : cell;
    const end = at + upTo(at + key.length * 3 + 1).write(key, at);
    const badBytes = cell.includes('\uFFFD') ? bytesPastAscii(batch, row, column) : '';
    const bytes = upTo(end + badBytes.length + 1);
    if (!badBytes) return end;
    bytes[end] = BEFORE_BAD_BYTES;
    return end + 1 + bytes.write(badBytes, end + 1);
  }
}

/** Different bad bytes all decode to one replacement character, and must not be taken for the same. */
function bytesPastAscii(batch: RowBatch, row: number, column: number): string {
  const written = batch.damagedCell(row, column);
  return written ? Buffer.from(written.filter((byte) => byte >= 0x80)).toString('hex') : '';
}
