import fs from 'node:fs';
import type { Progress } from '../../../work/progress.ts';
import { damaged, holdsPlainText, readProblem } from '../refusals.ts';
import { declaredEncoding, markedEncoding } from '../signs.ts';
import { decodeChunks, type TextChunk } from '../slices/text-chunks.ts';
import type { WorkbookFile } from '../workbook.ts';

const START_CHARACTERS = 64 * 1024;

export interface MarkupText {
  /** From the first `<`. */
  start: string;
  read(): AsyncIterable<TextChunk>;
}

async function* readBytes({ location, name }: WorkbookFile): AsyncGenerator<Buffer> {
  try {
    yield* fs.createReadStream(location);
  } catch (error) {
    throw readProblem(error, name);
  }
}

/** Exports often declare one encoding and use another, so UTF-8 is taken if and only if every byte fits it. */
async function findEncoding(file: WorkbookFile, progress: Progress): Promise<string> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let start: Buffer | undefined;
  const fits = (chunk?: Buffer): boolean => {
    try {
      strict.decode(chunk, { stream: chunk !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  let isUtf8 = true;
  for await (const chunk of readBytes(file)) {
    start ??= chunk;
    progress.advance(0);
    isUtf8 = fits(chunk);
    if (!isUtf8) break;
  }
  if (!start) throw damaged(file.name);
  if (isUtf8 && fits()) return 'utf-8';
  try {
    return new TextDecoder(markedEncoding(start) ?? declaredEncoding(start)).encoding;
  } catch {
    throw damaged(file.name);
  }
}

/** Banks and CRMs often export a web page or XML as ".xls". Plain text is left to the reader that keeps its bytes. */
export async function openMarkupText(file: WorkbookFile, size: number, progress: Progress): Promise<MarkupText> {
  const encoding = await findEncoding(file, progress);
  const read = (): AsyncIterable<TextChunk> => decodeChunks(readBytes(file), size, encoding, progress);
  let start = '';
  for await (const { text } of read()) {
    if (start.length < START_CHARACTERS) start = (start + text).trimStart();
    else if (start.startsWith('<')) break;
    if (!start.startsWith('<') && text.includes('\0')) throw damaged(file.name);
  }
  if (start.startsWith('<')) return { start, read };
  throw holdsPlainText(file.name);
}
