import { once } from 'node:events';
import fs from 'node:fs';
import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { nameKey, splitName } from '../names/checks.ts';
import type { SentFile } from './threads/results.ts';

/** The quickest level: the ZIP goes no further than this computer's own disk before the person can use it. */
const COMPRESSION_LEVEL = 1;
/** Compressing a file larger than this would take minutes, and copying it takes seconds. */
const MOST_COMPRESSED_BYTES = 512 * 1024 * 1024;
const READ_BYTES = 256 * 1024;

/** A name that unpacks inside its folder on every system, and onto no other entry. */
export function entryName(given: string, taken: Set<string>): string {
  const parts = given.split('/').filter(Boolean);
  const safe = parts.map((part) => (part === '..' ? '_' : part.replace(/[\\:]/g, '_'))).join('/');
  const { stem, extension } = splitName(safe);
  let name = safe;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${stem} (${number})${extension}`;
  taken.add(nameKey(name));
  return name;
}

/** Streams a ZIP, with one file open at a time. Sizes are given beforehand, so that ZIP64 is used where needed. */
export function zipOf(files: SentFile[]): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const closed = new AbortController();
  output.once('close', () => closed.abort());
  zip.on('error', (error) => output.destroy(error));

  const addAll = async (): Promise<void> => {
    const taken = new Set<string>();
    for (const file of files) {
      const { size, mtime, mode } = await fs.promises.stat(file.location);
      const content = fs.createReadStream(file.location, { highWaterMark: READ_BYTES, signal: closed.signal });
      const compressionLevel = size > MOST_COMPRESSED_BYTES ? 0 : COMPRESSION_LEVEL;
      const options = { size, mtime, mode: mode | 0o644, compressionLevel };
      zip.addReadStream(content, entryName(file.path, taken), options);
      await once(content, 'close');
    }
    zip.end();
  };
  addAll().catch((error: Error) => output.destroy(error));
  return output;
}
