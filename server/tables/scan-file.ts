import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { readFully } from '../work/file-io.ts';
import { settleEncoding } from './detect/layout.ts';
import type { Layout, RowPosition } from './layout.ts';
import { type PartStarts, partAt } from './parts/parts.ts';
import { RowBatch } from './row-batch.ts';

// Small at first, for those who want only a few rows; then as much as the processor's cache holds well.
const FIRST_CHUNK_BYTES = 64 * 1024;
const CHUNK_BYTES = 512 * 1024;
const MOST_BYTES = LIMITS.rowBytes + 4;

export interface TextFile {
  /** What messages call it. */
  name: string;
  location: string;
  layout: Layout;
  parts?: PartStarts;
}

export interface ScanOptions {
  /** The start of the data unless given. */
  from?: RowPosition & { row: number };
  /** Rows that end past this offset are left out. */
  until?: number;
  /** Offsets, in order, at which a row ends whatever follows. */
  rowBreaks?: readonly number[];
  /** Take the rest of the file after a quote that never closes as one row, and not as an error. */
  tolerant?: boolean;
  chunkBytes?: number;
  /** See `FastScanner`. */
  wantedCells?: number;
}

export function unclosedQuote(name: string, line: number): ProblemError {
  return new ProblemError(
    'unclosed-quote',
    `A quote opens on line ${line} of ${name} and never closes. Remove or close it, or read the file without quotes.`,
    line,
  );
}

export const changedWhileRead = (name: string): ProblemError =>
  new ProblemError('source-changed', `${name} changed while it was being read. Try again.`);

function oversizedRow(name: string, batch: RowBatch): ProblemError {
  if (batch.openQuoteLine) return unclosedQuote(name, batch.openQuoteLine);
  const limit = batch.tooManyCells ? `${LIMITS.columns.toLocaleString('en')} cells` : `${LIMITS.rowBytes / 2 ** 20} MB`;
  const message = `Line ${batch.nextLine} of ${name} has more than ${limit}, which is the most that a row can hold.`;
  return new ProblemError('too-large', message, batch.nextLine);
}

function settleIfNeeded({ location, layout }: TextFile, chunk: Buffer, offset: number): void {
  if (layout.encodingSettled || isAscii(chunk)) return;
  const { encoding, doubts } = settleEncoding(location, offset);
  Object.assign(layout, { encoding, encodingSettled: true, doubts: [...layout.doubts, ...doubts] });
}

function* scanOpenFile(descriptor: number, file: TextFile, options: ScanOptions): Generator<RowBatch> {
  const { size } = fs.fstatSync(descriptor);
  const from = options.from ?? { ...file.layout.dataStart, row: 0 };
  const until = Math.min(size, options.until ?? size);
  const batch = new RowBatch(file.layout);
  Object.assign(batch, { offset: from.offset, position: from.row, nextLine: from.line, nextSheetRow: from.sheetRow });
  batch.wantedCells = options.wantedCells ?? LIMITS.columns;
  let buffer = Buffer.alloc(0);
  let wanted = options.chunkBytes ?? FIRST_CHUNK_BYTES;

  while (batch.offset < until) {
    const { part, end } = partAt(file.parts, batch.offset);
    const rowBreak = Math.min(end, options.rowBreaks?.find((offset) => offset > batch.offset) ?? size);
    batch.part = part;
    const length = Math.min(wanted, until - batch.offset, rowBreak - batch.offset);
    if (buffer.length < length) buffer = Buffer.allocUnsafeSlow(length);
    batch.firstRowOnly = wanted > CHUNK_BYTES * 2;
    if (readFully(descriptor, buffer.subarray(0, length), batch.offset) < length) {
      throw changedWhileRead(file.name);
    }
    settleIfNeeded(file, buffer.subarray(0, length), batch.offset);
    const isLast = batch.offset + length === rowBreak;
    batch.load(buffer, length, isLast);
    const damagedLine = isLast && !options.tolerant ? batch.openQuoteLine : 0;
    if (damagedLine) {
      // The sound rows come first: a reader that stops before the damage never meets it.
      batch.byteLength = batch.starts[--batch.count] * batch.codec.unitBytes;
      yield batch;
      throw unclosedQuote(file.name, damagedLine);
    }
    if (batch.byteLength > 0) {
      yield batch;
      batch.offset += batch.byteLength;
      wanted = options.chunkBytes ?? CHUNK_BYTES;
    } else if (batch.tooManyCells || length > LIMITS.rowBytes) {
      throw oversizedRow(file.name, batch);
    } else if (length < wanted) {
      return;
    } else {
      wanted = Math.min(wanted * 2, MOST_BYTES);
    }
  }
}

/** Reads a file's rows a chunk at a time. The batches cover every byte from `from` on, blank lines too. */
export function* scanFile(file: TextFile, options: ScanOptions = {}): Generator<RowBatch> {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file.location, 'r');
    yield* scanOpenFile(descriptor, file, options);
  } catch (error) {
    throw error instanceof ProblemError ? error : diskProblem(error, file.name, 'read');
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Titles and the header too. */
export const batchesFromTop = (file: TextFile): Generator<RowBatch> =>
  scanFile(file, { from: { offset: file.layout.markBytes, line: 1, sheetRow: 1, row: 0 }, tolerant: true });

/** Every row, the titles and the header too, but not a `sep=` line. */
export function* scanFromTop(file: TextFile): Generator<[batch: RowBatch, row: number]> {
  for (const batch of batchesFromTop(file)) {
    for (let row = 0; row < batch.count; row++) {
      if (!(batch.position + row === 0 && file.layout.skipRows > 0 && /^sep=/i.test(batch.cell(row, 0))))
        yield [batch, row];
    }
  }
}
