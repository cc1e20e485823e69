import { isAscii } from 'node:buffer';
import { unquote } from '../../tables/quoting.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import type { FileWriter } from '../../work/file-writer.ts';
import { encoded, type Format, inUtf8, NeedsFormat, sameDialect, writtenCell } from './format.ts';

const LF = 0x0a;
const CR = 0x0d;

/** Where one file's cells go. */
export interface Fit {
  /** The merged column of each of its own. */
  places: number[];
  /** The number of merged columns, without the one for the source. */
  width: number;
  /** What its rows get in the column for the source. */
  source?: string;
}

/** Appends the rows of one file after another, changing no more of them than the merged format needs. */
export class MergedRows {
  /** A row had bytes that mean nothing in its encoding, and that could not be carried into another. */
  hasLostBytes = false;
  readonly #writer: FileWriter;
  readonly #format: Format;
  /** How the last row that was copied ends. */
  #end: 'closed' | 'open' | 'cr' = 'closed';

  constructor(writer: FileWriter, format: Format) {
    this.#writer = writer;
    this.#format = format;
  }

  add(batch: RowBatch, fit: Fit): void {
    if (batch.count === 0) return;
    const format = this.#format;
    const { layout, codec } = batch;
    const isPlain = codec.unitBytes === 1 && isAscii(batch.bytes.subarray(0, batch.byteLength));
    const bytesFit = codec.name === format.encoding || (isPlain && !format.encoding.startsWith('utf-16'));
    // Excel read that file rightly, and would misread its accents in UTF-8 without a mark.
    const suitedExcel =
      layout.format !== 'lines' && (!bytesFit || layout.markBytes > 0 || layout.format === 'workbook');
    if (format.isAscii && suitedExcel && /[^\0-\x7f]/.test(codec.decode(batch.bytes, 0, batch.byteLength))) {
      throw new NeedsFormat(inUtf8(format));
    }
    const columnsAgree = fit.places.length === fit.width && fit.places.every((place, column) => place === column);
    const formatAgrees = bytesFit && sameDialect(layout, format) && layout.lineEnd === format.lineEnd;
    if (this.#end === 'open') this.#writer.write(encoded(format.lineEnd, format));
    if (columnsAgree && formatAgrees && fit.source === undefined) this.#copy(batch);
    else this.#compose(batch, fit, bytesFit && batch.text === batch.bytes && format.delimiter <= '\x7f');
  }

  /** Blank lines between a table's rows are left behind. */
  #copy({ bytes, text, starts, ends, count, codec: { unitBytes } }: RowBatch): void {
    // Or a CR and the LF of a blank row would read as one line end.
    if (this.#end === 'cr' && text[starts[0]] === LF) this.#writer.write(encoded('\n', this.#format));
    for (let first = 0, row = 0; row < count; row++) {
      if (row + 1 < count && starts[row + 1] === ends[row]) continue;
      this.#writer.write(bytes.subarray(starts[first] * unitBytes, ends[row] * unitBytes));
      first = row + 1;
    }
    const last = text[ends[count - 1] - 1];
    this.#end = last === LF ? 'closed' : last === CR ? 'cr' : 'open';
  }

  /** With `asBytes`, cells pass through as Latin-1, which is quick and keeps even bytes that are not valid. */
  #compose(batch: RowBatch, { places, width, source }: Fit, asBytes: boolean): void {
    const format = this.#format;
    const keepsQuotes = sameDialect(batch.layout, format);
    const raw = asBytes ? batch.bytes.toString('latin1', 0, batch.byteLength) : '';
    const blanks: string[] = Array(width).fill('');
    if (source !== undefined) {
      const cell = writtenCell(source, format);
      blanks.push(asBytes ? encoded(cell, format).toString('latin1') : cell);
    }
    let text = '';
    for (let row = 0; row < batch.count; row++) {
      const cells = blanks.slice();
      for (let column = 0; column < batch.cellCount(row); column++) {
        const [start, end] = [batch.cellStart(row, column), batch.cellEnd(row, column)];
        const cell = asBytes ? raw.slice(start, end) : batch.decode(start, end);
        // Cells past the end of the header go after all the columns, so that they land under none.
        cells[places[column] ?? cells.length] = keepsQuotes ? cell : writtenCell(unquote(cell, batch.layout), format);
      }
      // In a table a blank line is not a row.
      text += (cells.join(format.delimiter) || format.quote.repeat(2)) + format.lineEnd;
    }
    this.hasLostBytes ||= !asBytes && text.includes('\uFFFD');
    this.#writer.write(asBytes ? Buffer.from(text, 'latin1') : encoded(text, format));
    this.#end = format.lineEnd === '\r' ? 'cr' : 'closed';
  }
}
