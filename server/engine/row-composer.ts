import type { LeftColumn, Shape } from '../../shared/columns/header.ts';
import { ProblemError } from '../../shared/problems.ts';
import { codecFor } from '../tables/encodings.ts';
import type { Layout } from '../tables/layout.ts';
import { needsQuotes, quoted } from '../tables/quoting.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { ByteBuilder, copyBytes } from '../work/byte-builder.ts';
import type { CellChange } from './cell-changes.ts';
import { cutAt, wouldJoin } from './link.ts';

const NOT_ASCII = /[^\0-\x7f]/;

export const isNote = (batch: RowBatch, row: number): boolean =>
  batch.part !== 'data' && batch.cells(row).every((cell, column) => column === 0 || cell === '');

export interface Composing {
  /** What messages call the file. */
  name: string;
  /** Of the rows that it writes. */
  layout: Layout;
  /** Unless every cell stays where it is. */
  shape?: Shape;
  /** The file's encoding, once it is certain. */
  settledEncoding(): string;
}

/** Writes rows from the bytes of the cells that stay and the text of those that change. */
export class RowComposer {
  readonly #composing: Composing;
  readonly #out = new ByteBuilder();
  readonly #delimiter: Buffer;
  readonly #columns: LeftColumn[];
  /** For each of them, the column that it comes from, or -1. */
  readonly #origins: Int32Array;
  #isRequoted = false;
  readonly #fixed: Buffer[] = [];

  constructor(composing: Composing) {
    this.#composing = composing;
    this.#columns = composing.shape?.columns ?? [];
    this.#origins = Int32Array.from(this.#columns, ({ from }) => from ?? -1);
    this.#delimiter = codecFor(composing.layout.encoding).encode(composing.layout.delimiter) as Buffer;
  }

  /** The changes are in order. What it returns is good until the next call. */
  compose(batch: RowBatch, changes: CellChange[]): Buffer[] {
    const { view, starts, count } = batch;
    const { unitBytes } = batch.codec;
    const out = this.#out;
    const cuts: number[] = [];
    out.length = 0;
    this.#isRequoted = batch.layout.delimiter !== this.#composing.layout.delimiter;
    const isUsual = batch.part === 'data' && !this.#isRequoted && this.#delimiter.length === 1;
    const onlyMoves = isUsual && !this.#origins.includes(-1);
    let copied = 0;
    let next = 0;
    for (let row = 0; row < count; row++) {
      const first = next;
      while (next < changes.length && changes[next].row === row) next++;
      if (first === next && !this.#composing.shape) continue;
      out.copy(view, copied, starts[row] * unitBytes);
      const start = out.length;
      if (first === next && onlyMoves && batch.cellCount(row) === batch.layout.width) this.#addMoved(batch, row);
      else if (first === next && isNote(batch, row)) this.#addNote(batch, row);
      else this.#addRow(batch, row, changes, first, next);
      if (out.length === start) this.#addEmptyRow(batch, row, cuts);
      copied = batch.contentEnd(row) * unitBytes;
    }
    out.copy(view, copied, batch.byteLength);
    return cutAt(out.written(), cuts);
  }

  /** A cell of new text as it is written. */
  cell(text: string, line: number, inQuotes = false, spaces = 0): Buffer {
    const { layout, settledEncoding } = this.#composing;
    const written =
      quoted(text, layout, inQuotes) ??
      this.#refuse(
        line,
        'cannot hold the new text, since the file has no quotes to keep it in one cell. Use other text.',
      );
    const codec = codecFor(NOT_ASCII.test(text) ? settledEncoding() : layout.encoding);
    return (
      codec.encode(' '.repeat(spaces) + written) ??
      this.#refuse(
        line,
        `cannot hold “${text.slice(0, 40)}” in the file’s encoding, ${codec.name}. Save the file as UTF-8, or use other text.`,
      )
    );
  }

  #addRow(batch: RowBatch, row: number, changes: CellChange[], first: number, end: number): void {
    const { shape } = this.#composing;
    const columns = this.#columns;
    const cells = batch.cellCount(row);
    const oldWidth = shape ? batch.layout.width : 0;
    const extra = shape?.dropsExtraCells ? 0 : Math.max(0, cells - oldWidth);
    const width = Math.max(columns.length + extra, end > first ? changes[end - 1].column + 1 : 0);
    for (let column = 0, next = first; column < width; column++) {
      if (column > 0) this.#out.add(this.#delimiter);
      const from = column < columns.length ? this.#origins[column] : column - columns.length + oldWidth;
      const old = from >= 0 && from < cells ? from : undefined;
      if (next < end && changes[next].column === column) this.#addChanged(batch, changes[next++], old);
      else if (old !== undefined) this.#addKept(batch, row, old);
      else if (from < 0 && batch.part === 'data') this.#addFixed(column, columns[column], batch.lines[row]);
    }
  }

  /** `#addRow` for the usual row of a step that only moves cells. */
  #addMoved({ view, starts, firstCells, cellEnds }: RowBatch, row: number): void {
    const out = this.#out;
    const origins = this.#origins;
    for (let column = 0; column < origins.length; column++) {
      const cell = firstCells[row] + origins[column];
      const start = origins[column] === 0 ? starts[row] : cellEnds[cell - 1] + 1;
      out.reserve(cellEnds[cell] - start + 1);
      if (column > 0) out.bytes[out.length++] = this.#delimiter[0];
      out.length = copyBytes(view, start, cellEnds[cell], out.view, out.length);
    }
  }

  /** It belongs to no column, so it stays first whatever becomes of that one. */
  #addNote(batch: RowBatch, row: number): void {
    this.#addKept(batch, row, 0);
    const width = batch.cellCount(row) > 1 ? this.#composing.layout.width : 1;
    for (let column = 1; column < width; column++) this.#out.add(this.#delimiter);
  }

  /** A cell that stood in quotes, or after spaces, still does. */
  #addChanged(batch: RowBatch, { row, text, mayBeDamaged }: Omit<CellChange, 'column'>, old: number | undefined): void {
    const line = batch.lines[row];
    if (mayBeDamaged && old !== undefined && batch.damagedCell(row, old)) {
      this.#refuse(line, 'has damaged characters that an edit would destroy. Mend them, or choose another encoding.');
    }
    const opening = old === undefined ? undefined : batch.cellOpening(row, old);
    const isBare = !opening?.isQuoted && !opening?.spaces && batch.codec.unitBytes === 1 && !NOT_ASCII.test(text);
    if (isBare && needsQuotes(text, this.#composing.layout) === false) this.#out.addLatin1(text);
    else this.#out.add(this.cell(text, line, opening?.isQuoted, opening?.spaces));
  }

  #addKept(batch: RowBatch, row: number, column: number): void {
    const { layout } = this.#composing;
    // A file of one column that gains more has its commas put in quotes.
    const text = this.#isRequoted && this.#mayNeedQuotes(batch, row, column) ? batch.cell(row, column) : '';
    if (text && quoted(text, layout) !== text) {
      this.#addChanged(batch, { row, text, mayBeDamaged: text.includes('\uFFFD') }, column);
      return;
    }
    const { unitBytes } = batch.codec;
    this.#out.copy(batch.view, batch.cellStart(row, column) * unitBytes, batch.cellEnd(row, column) * unitBytes);
  }

  #mayNeedQuotes(batch: RowBatch, row: number, column: number): boolean {
    const { delimiter, quote } = this.#composing.layout;
    for (let at = batch.cellStart(row, column), end = batch.cellEnd(row, column); at < end; at++) {
      if (batch.text[at] === delimiter.charCodeAt(0) || batch.text[at] === quote.charCodeAt(0)) return true;
    }
    return false;
  }

  #addFixed(column: number, left: LeftColumn, line: number): void {
    this.#fixed[column] ??= this.cell(('value' in left && left.value) || '', line);
    this.#out.add(this.#fixed[column]);
  }

  /** In a table, a row of one empty cell would become a blank line, which is no row. */
  #addEmptyRow(batch: RowBatch, row: number, cuts: number[]): void {
    const { format, quote } = this.#composing.layout;
    if (format === 'lines') {
      if (wouldJoin(batch, row - 1, batch.contentEnd(row))) cuts.push(this.#out.length);
    } else if (quote) this.#out.add(this.cell('', batch.lines[row], true));
    else this.#refuse(batch.lines[row], 'would be left empty, and the file has no quotes to show that it is a row.');
  }

  #refuse(line: number, why: string): never {
    throw new ProblemError('cannot-encode', `Line ${line} of ${this.#composing.name} ${why}`, line);
  }
}
