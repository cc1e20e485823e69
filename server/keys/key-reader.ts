import { loose } from '../../shared/loose.ts';
import type { Match } from '../../shared/recipe/fields.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { ESCAPE, STRAY_QUOTE, UNCLOSED_QUOTE } from '../tables/scanner.ts';
import type { KeyBatch } from './key-batch.ts';

// A key is its cells in UTF-8. These two bytes never occur in UTF-8, so no text can pass for them.
const BETWEEN_CELLS = 0xff;
const BEFORE_BAD_BYTES = 0xfe;
const SPACE = 0x20;
const HIGH_BITS = 0x80808080 | 0;

/** The cells that make a key: `columns`, then every cell from `restFrom` on. */
export interface KeyColumns {
  columns: number[];
  restFrom?: number;
}

export const WHOLE_ROW: KeyColumns = { columns: [], restFrom: 0 };

export interface KeyOptions extends KeyColumns {
  match: Match;
  /** Otherwise a row whose key cells are all blank gets no record. */
  includesBlanks?: boolean;
  owner?: number;
  /** The position of the file's first row. */
  firstPosition?: number;
}

/** Copies ASCII four bytes at a time, lower-casing it if `caseBits` says so. Returns false if it is not all ASCII. */
function copyAscii(from: DataView, start: number, end: number, to: DataView, at: number, caseBits: number): boolean {
  let seen = 0;
  for (let done = start; done < end; done += 4) {
    let word = from.getInt32(done, true);
    if (end - done < 4) word &= (1 << ((end - done) * 8)) - 1;
    seen |= word;
    const capitals = (word + 0x3f3f3f3f) & ~(word + 0x25252525) & caseBits;
    to.setInt32(at + done - start, word | (capitals >>> 2), true);
  }
  return (seen & HIGH_BITS) === 0;
}

const isSpace = (byte: number): boolean => byte === SPACE || (byte >= 0x09 && byte <= 0x0d);

/** Turns rows into keys that are equal, byte for byte, exactly when the rows match. */
export class KeyReader {
  readonly #options: KeyOptions;
  readonly #isLoose: boolean;
  #text: DataView = new DataView(new ArrayBuffer(0));

  constructor(options: KeyOptions) {
    this.#options = options;
    this.#isLoose = options.match === 'loose';
  }

  /** The row of the batch that a record's position stands for. */
  rowOf(batch: RowBatch, position: number): number {
    return (position - batch.position - (this.#options.firstPosition ?? 0)) >>> 0;
  }

  read(batch: RowBatch, keys: KeyBatch): void {
    const { columns, restFrom = Infinity, includesBlanks = false, owner = 0, firstPosition = 0 } = this.#options;
    this.#text = new DataView(batch.text.buffer, batch.text.byteOffset, batch.text.length);
    keys.count = 0;
    for (let row = 0; row < batch.count; row++) {
      const cells = batch.cellCount(row);
      const start = keys.nextKeyByte;
      let end = start;
      keys.reserve(start + columns.length);
      for (let index = 0; index < columns.length; index++) {
        if (columns[index] < cells) end = this.#writeCell(batch, row, columns[index], keys, end);
        keys.bytes[end++] = BETWEEN_CELLS;
      }
      for (let column = restFrom; column < cells; column++) {
        end = this.#writeCell(batch, row, column, keys, end);
        keys.bytes[end++] = BETWEEN_CELLS;
      }
      // A missing cell is blank, so blank cells at the end must leave no trace.
      while (end > start && keys.bytes[end - 1] === BETWEEN_CELLS) end--;
      if (includesBlanks || !isBlank(keys.bytes, start, end)) {
        keys.finishKey(end, firstPosition + batch.position + row, owner, batch.sheetRows[row]);
      }
    }
  }

  #writeCell(batch: RowBatch, row: number, column: number, keys: KeyBatch, at: number): number {
    const { text, grammar } = batch;
    let start = batch.cellStart(row, column);
    let end = batch.cellEnd(row, column);
    if (grammar.skipSpaces) while (start < end && text[start] === SPACE) start++;
    if (start < end && text[start] === grammar.quote) {
      if (batch.flags[row] & (ESCAPE | STRAY_QUOTE | UNCLOSED_QUOTE) && !isSimplyQuoted(batch, start, end)) {
        return this.#writeDecoded(batch, row, column, keys, at);
      }
      start++;
      end--;
    }
    if (this.#isLoose) {
      while (start < end && isSpace(text[start])) start++;
      while (start < end && isSpace(text[end - 1])) end--;
    }
    keys.reserve(at + end - start + this.#options.columns.length);
    if (copyAscii(this.#text, start, end, keys.view, at, this.#isLoose ? HIGH_BITS : 0)) return at + end - start;
    return this.#writeDecoded(batch, row, column, keys, at);
  }

  #writeDecoded(batch: RowBatch, row: number, column: number, keys: KeyBatch, at: number): number {
    const cell = batch.cell(row, column);
    const key = this.#isLoose ? loose(cell) : cell;
    const badBytes = cell.includes('\uFFFD') ? bytesPastAscii(batch, row, column) : '';
    keys.reserve(at + key.length * 3 + badBytes.length + 1 + this.#options.columns.length);
    const end = at + keys.bytes.write(key, at);
    if (!badBytes) return end;
    keys.bytes[end] = BEFORE_BAD_BYTES;
    return end + 1 + keys.bytes.write(badBytes, end + 1);
  }
}

function isBlank(key: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (key[at] !== SPACE && key[at] !== BETWEEN_CELLS) return false;
  return true;
}

function isSimplyQuoted({ text, grammar }: RowBatch, start: number, end: number): boolean {
  if (grammar.backslashEscapes || end - start < 2 || text[end - 1] !== grammar.quote) return false;
  for (let at = start + 1; at < end - 1; at++) if (text[at] === grammar.quote) return false;
  return true;
}

/** Different bad bytes all decode to one replacement character, and must not be taken for the same. */
function bytesPastAscii(batch: RowBatch, row: number, column: number): string {
  const { unitBytes } = batch.codec;
  const [start, end] = [batch.cellStart(row, column), batch.cellEnd(row, column)];
  const written = batch.bytes.subarray(start * unitBytes, end * unitBytes);
  if (batch.codec.encode(batch.decode(start, end))?.equals(written)) return '';
  return Buffer.from(written.filter((byte) => byte >= 0x80)).toString('hex');
}
