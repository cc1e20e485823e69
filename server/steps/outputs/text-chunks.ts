import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { isDocumentName } from '../../../shared/file-names.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { wholeText } from '../../documents/read-document.ts';
import { problemOfFile } from '../../engine/working-file.ts';
import { readHead } from '../../tables/detect/head.ts';
import { settleEncoding } from '../../tables/detect/layout.ts';
import { type Codec, codecFor } from '../../tables/encodings.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { openTable } from '../../tables/open-table.ts';
import { sheetWarnings } from '../../tables/other-sheets.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { readFully, readRange } from '../../work/file-io.ts';
import { removeOwnFile } from '../../work/patience.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import type { Input } from '../input.ts';
import type { StepContext } from '../step-context.ts';
import { skip, soundAmong } from './groups.ts';

const CHUNK_BYTES = 256 * 1024;
const LF = 0x0a;
const CR = 0x0d;
export const LINE_END = /\r\n|\n|\r/;

/** Whole lines of a file. Its bytes are good only until the next chunk is asked for. */
export interface TextChunk {
  bytes: Buffer;
  codec: Codec;
  /** The source's number for each of its lines, where they do not simply follow those of the chunk before. */
  sourceLines?(): number[];
}

export const textOf = ({ bytes, codec }: TextChunk): string => codec.decode(bytes, 0, bytes.length);

/** Where the last of this character in `bytes` ends, or 0. */
function endOfLast(character: string, bytes: Buffer, codec: Codec): number {
  const wanted = codec.encode(character) as Buffer;
  for (let at = bytes.lastIndexOf(wanted); at >= 0; at = at === 0 ? -1 : bytes.lastIndexOf(wanted, at - 1)) {
    if (at % codec.unitBytes === 0) return at + wanted.length;
  }
  return 0;
}

/** A CR at the very end may be the first half of a CRLF. */
const wholeLinesIn = (bytes: Buffer, codec: Codec): number =>
  endOfLast('\n', bytes, codec) || endOfLast('\r', bytes.subarray(0, -codec.unitBytes), codec);

function* readChunks(descriptor: number, { location, path, read, stamp }: Input): Generator<TextChunk> {
  let { encoding, encodingSettled, markBytes: offset } = readHead(location, path, read.encoding);
  const step = Math.min(CHUNK_BYTES, stamp.size + 8) & ~3;
  let buffer = Buffer.allocUnsafeSlow(step);
  // `held` is the start of a long line.
  for (let held = 0; ; ) {
    const added = readFully(descriptor, buffer.subarray(held, held + step), offset + held);
    const bytes = buffer.subarray(0, held + added);
    if (!encodingSettled && !isAscii(bytes.subarray(held))) {
      encoding = settleEncoding(location, offset + held).encoding;
      encodingSettled = true;
    }
    const codec = codecFor(encoding);
    if (added < step) return yield { bytes, codec };
    const from = Math.max(0, held - codec.unitBytes);
    const length = wholeLinesIn(bytes.subarray(from), codec);
    if (length > 0) {
      yield { bytes: bytes.subarray(0, from + length), codec };
      [offset, held] = [offset + from + length, 0];
    } else if (bytes.length > LIMITS.rowBytes) {
      const message = `${path} has a line of more than ${LIMITS.rowBytes / 2 ** 20} MB, which is the most that a line can hold.`;
      throw new ProblemError('too-large', message);
    } else {
      // All the room at once, since pages cost nothing until they are written.
      if (buffer.length === step) buffer = Buffer.allocUnsafeSlow(LIMITS.rowBytes + step).fill(bytes, 0, step);
      held += step;
    }
  }
}

function* chunksOfFile(input: Input, progress: Progress): Generator<TextChunk> {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(input.location, 'r');
    for (const chunk of readChunks(descriptor, input)) {
      progress.advance(chunk.bytes.length);
      yield chunk;
    }
  } catch (error) {
    throw diskProblem(error, input.path, 'read');
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** In a workbook, a line goes by the number of its row. A blank line between rows gets that of the next row. */
function sourceLinesOf(batch: RowBatch): number[] {
  const { text, layout, byteLength, codec } = batch;
  const lines: number[] = [];
  let row = 0;
  let withinRow = 0;
  for (let at = 0; at < byteLength / codec.unitBytes; at++) {
    const previous = text[at - 1];
    if (at > 0 && previous !== LF && (previous !== CR || text[at] === LF)) continue;
    if (at >= batch.ends[row] && row < batch.count - 1) row++;
    withinRow = at > batch.starts[row] ? withinRow + 1 : 0;
    lines.push(layout.format === 'workbook' ? batch.sheetRows[row] : batch.lines[row] + withinRow);
  }
  return lines;
}

async function* chunksOfTable(table: Table, progress: Progress): AsyncGenerator<TextChunk> {
  const { location, layout } = table;
  const top = readRange(location, layout.markBytes, layout.dataStart.offset - layout.markBytes);
  yield { bytes: top, codec: codecFor(layout.encoding) };
  for await (const batch of batchesOf(table, progress)) {
    const bytes = batch.bytes.subarray(0, batch.byteLength);
    yield { bytes, codec: batch.codec, sourceLines: () => sourceLinesOf(batch) };
  }
}

/** All of a file's text, its header too: what the row steps left of it, or a workbook's sheet as CSV. */
export async function* chunksOf(input: Input, { scratch, progress }: StepContext): AsyncGenerator<TextChunk> {
  const { location, path, read, rows } = input;
  progress.describe(`Reading ${path}`);
  if (rows) return yield* chunksOfTable(rows.table, progress);
  if (isDocument(input)) {
    for (const text of await wholeText(input, true)) yield { bytes: Buffer.from(text), codec: codecFor('utf-8') };
    return progress.advance(input.stamp.size);
  }
  if (!readsAsWorkbook(input)) return yield* chunksOfFile(input, progress);
  const sheet = await openTable(location, path, { read, scratch, progress });
  input.warnings.push(...sheetWarnings(sheet));
  yield* chunksOfTable(sheet, onlyCancel(progress));
  if (sheet.location !== location) removeOwnFile(sheet.location);
}

export const bytesOfText = ({ rows, stamp }: Input): number => rows?.table.bytes ?? stamp.size;

const isDocument = ({ path, read }: Input): boolean => read.documents === true && isDocumentName(path);

/** The inputs that hold text. It skips the others, and tells `progress` how much there is to read. */
export async function textsAmong(inputs: Input[], progress: Progress): Promise<Input[]> {
  for (const input of soundAmong(inputs)) {
    const { location, path, read, rows } = input;
    progress.advance(0);
    try {
      if (!rows && isDocument(input)) await wholeText(input, true);
      else if (!rows && !readsAsWorkbook(input)) readHead(location, path, read.encoding);
      progress.expect(bytesOfText(input));
    } catch (error) {
      const problem = problemOfFile(diskProblem(error, path, 'read'));
      if (problem.code !== 'not-text' && problem.code !== 'no-text') throw ProblemError.from(problem);
      skip(input, problem);
    }
  }
  return soundAmong(inputs);
}
