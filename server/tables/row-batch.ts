import { viewOf } from '../work/byte-builder.ts';
import { type CellValue, isMarkedAsText, SHEET_ENCODING, valueIn } from './cell-values.ts';
import { type Codec, codecFor, NOT_ASCII } from './encodings.ts';
import { FastScanner } from './fast-scanner.ts';
import type { Layout } from './layout.ts';
import type { Part } from './parts/parts.ts';
import { unquote } from './quoting.ts';
import { NONE } from './scanner.ts';

/** In a mask, the start of a delimiter that is not ASCII. */
const WIDE_DELIMITER = 0xff;
const SPACE = 0x20;

/**
 * The whole rows in one chunk of a file. It is filled again for the next chunk, so keep nothing that points into it.
 * Positions count the units of `text`, each of which is `unitBytes` of `bytes`.
 */
export class RowBatch extends FastScanner {
  readonly layout: Layout;
  codec: Codec;
  bytes: Buffer = Buffer.alloc(0);
  /** Of `bytes`. */
  view: DataView = viewOf(this.bytes);
  /** The bytes themselves, or a mask of them where a byte below 0x80 may be part of another character. */
  text: Buffer = this.bytes;
  /** No batch reaches from one part of a table into the next. */
  part: Part = 'data';
  /** Where `bytes` begins in the file. */
  offset = 0;
  /** How many bytes the rows, and the blank lines among them, cover. */
  byteLength = 0;
  /** The place of the first row among the rows of the file being read, from 0. */
  position = 0;
  /** Each row's place among the source's rows, from 0. Like `sheetRows` and `lines`, it survives earlier steps. */
  rows = new Uint32Array(0);

  #mask: Buffer = Buffer.alloc(0);
  readonly #wideDelimiter: Buffer | undefined;

  constructor(layout: Layout) {
    const codec = codecFor(layout.encoding);
    const encoded = layout.delimiter > '\x7f' ? codec.encode(layout.delimiter) : undefined;
    const plain = layout.delimiter && layout.delimiter <= '\x7f' ? layout.delimiter.charCodeAt(0) : NONE;
    super({
      delimiter: encoded ? WIDE_DELIMITER : plain,
      delimiterWidth: encoded ? encoded.length / codec.unitBytes : 1,
      quote: layout.quote ? layout.quote.charCodeAt(0) : NONE,
      backslashEscapes: layout.escape === 'backslash',
      skipSpaces: layout.skipSpaces,
      skipBlankLines: layout.format !== 'lines',
    });
    this.layout = layout;
    this.codec = codec;
    this.#wideDelimiter = encoded;
  }

  /** Takes the next chunk, `bytes[0, length)`, which starts at a row. */
  load(bytes: Buffer, length: number, isLast: boolean): void {
    this.position += this.count;
    this.codec = codecFor(this.layout.encoding);
    const { unitBytes } = this.codec;
    if (bytes !== this.bytes) this.view = viewOf(bytes);
    this.bytes = bytes;
    this.text = this.codec.maskInto || this.#wideDelimiter ? this.#masked(length) : bytes;
    const allUnits = Math.floor(length / unitBytes);
    const units = this.scan(this.text, allUnits, isLast);
    this.byteLength = isLast && units === allUnits ? length : units * unitBytes;
    if (this.rows.length < this.count) this.rows = new Uint32Array(this.starts.length);
    const { rows, count, position } = this;
    for (let row = 0; row < count; row++) rows[row] = position + row;
  }

  cellCount(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row];
  }

  /** The column must be below `cellCount`. */
  cellStart(row: number, column: number): number {
    return column === 0 ? this.starts[row] : this.cellEnd(row, column - 1) + this.grammar.delimiterWidth;
  }

  cellEnd(row: number, column: number): number {
    return this.cellEnds[this.firstCells[row] + column];
  }

  /** Where the row's line end begins. */
  contentEnd(row: number): number {
    return this.cellEnds[this.firstCells[row + 1] - 1];
  }

  decode(start: number, end: number): string {
    return this.codec.decode(this.bytes, start * this.codec.unitBytes, end * this.codec.unitBytes);
  }

  /** How many spaces the dialect skips before a cell, and whether a quote follows them. */
  cellOpening(row: number, column: number): { spaces: number; isQuoted: boolean } {
    const [start, end] = [this.cellStart(row, column), this.cellEnd(row, column)];
    let first = start;
    while (this.grammar.skipSpaces && first < end && this.text[first] === SPACE) first++;
    return { spaces: first - start, isQuoted: first < end && this.text[first] === this.grammar.quote };
  }

  /** The cell as it is written, if some of its bytes are not valid in the encoding. */
  damagedCell(row: number, column: number): Buffer | undefined {
    const [start, end] = [this.cellStart(row, column), this.cellEnd(row, column)];
    const written = this.bytes.subarray(start * this.codec.unitBytes, end * this.codec.unitBytes);
    return this.codec.encode(this.decode(start, end))?.equals(written) ? undefined : written;
  }

  /** A missing cell is blank. */
  cell(row: number, column: number): string {
    if (column >= this.cellCount(row)) return '';
    return unquote(this.decode(this.cellStart(row, column), this.cellEnd(row, column)), this.layout);
  }

  /** Of a workbook's number or date. Undefined where the text says it all, as that of a plain whole number does. */
  value(row: number, column: number): CellValue | undefined {
    if (this.codec.name !== SHEET_ENCODING || column >= this.cellCount(row)) return undefined;
    return valueIn(this.bytes.toString('utf8', this.cellStart(row, column), this.cellEnd(row, column)));
  }

  /** Whether it is a workbook's text that only looks like a number. */
  isText(row: number, column: number): boolean {
    if (this.codec.name !== SHEET_ENCODING || column >= this.cellCount(row)) return false;
    return isMarkedAsText(this.bytes.toString('utf8', this.cellStart(row, column), this.cellEnd(row, column)));
  }

  /** What a cell is compared by: its text, unless that hides part of its value. */
  keyText(row: number, column: number): string {
    return this.value(row, column)?.key ?? this.cell(row, column);
  }

  cells(row: number): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.cellCount(row); column++) cells.push(this.cell(row, column));
    return cells;
  }

  /** The row as it is written, with its line end. */
  rowBytes(row: number): Buffer {
    return this.bytes.subarray(this.starts[row] * this.codec.unitBytes, this.ends[row] * this.codec.unitBytes);
  }

  #masked(length: number): Buffer {
    if (this.#mask.length < length) this.#mask = Buffer.allocUnsafe(this.bytes.length);
    if (this.codec.maskInto) this.codec.maskInto(this.bytes, length, this.#mask);
    else for (let at = 0; at < length; at++) this.#mask[at] = Math.min(this.bytes[at], NOT_ASCII);
    if (this.#wideDelimiter) this.#markDelimiters(this.bytes.subarray(0, length), this.#wideDelimiter);
    return this.#mask;
  }

  #markDelimiters(bytes: Buffer, delimiter: Buffer): void {
    const { unitBytes } = this.codec;
    for (let at = bytes.indexOf(delimiter); at >= 0; at = bytes.indexOf(delimiter, at + 1)) {
      if (at % unitBytes !== 0) continue;
      // The same bytes can be the halves of two other characters, so decode from a sure boundary.
      let boundary = at / unitBytes;
      while (boundary > 0 && this.#mask[boundary] === NOT_ASCII) boundary--;
      const text = this.codec.decode(bytes, boundary * unitBytes, at + delimiter.length);
      if (text.endsWith(this.layout.delimiter)) this.#mask[at / unitBytes] = WIDE_DELIMITER;
    }
  }
}
