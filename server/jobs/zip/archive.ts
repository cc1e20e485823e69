// Written here because yazl and zip-stream keep objects for every entry until the end, and yazl looks through them all
// for each new one. A job may have 500,000 files.
import fs from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import zlib from 'node:zlib';
import { nameKey, splitName } from '../../names/checks.ts';
import type { SentFile } from '../threads/results.ts';
import { directoryEnd, directoryRecord, type Entry, entryHeader, entryTrailer, type Packed } from './records.ts';

/** The quickest level: the ZIP goes no further than this computer's own disk before the person can use it. */
const COMPRESSION_LEVEL = 1;
/** Compressing a file larger than this would take minutes, and copying it takes seconds. */
const MOST_COMPRESSED_BYTES = 512 * 1024 * 1024;
const READ_BYTES = 256 * 1024;
/** Small files are read whole and several at once, since waiting for each in turn is most of their time. */
const SMALL_BYTES = 64 * 1024;
const FILES_AT_ONCE = 32;

interface Found extends SentFile {
  stats: fs.Stats;
  content?: Buffer;
}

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

async function find(file: SentFile): Promise<Found> {
  const stats = await fs.promises.stat(file.location);
  return { ...file, stats, content: stats.size <= SMALL_BYTES ? await fs.promises.readFile(file.location) : undefined };
}

/** Gives a file's packed bytes, and sums them up in `packed`. */
async function* pack({ path, location, stats, content }: Found, packed: Packed): AsyncGenerator<Buffer> {
  let size = 0;
  const noted = (chunk: Buffer): Buffer => {
    size += chunk.length;
    packed.crc = zlib.crc32(chunk, packed.crc);
    return chunk;
  };
  async function* read(): AsyncGenerator<Buffer> {
    for await (const chunk of fs.createReadStream(location, { highWaterMark: READ_BYTES })) yield noted(chunk);
  }
  const level = stats.size > MOST_COMPRESSED_BYTES ? 0 : COMPRESSION_LEVEL;
  // The pipeline's errors are thrown by the loop that reads its last stream.
  const chunks = content
    ? [zlib.deflateRawSync(noted(content), { level })]
    : pipeline(read, zlib.createDeflateRaw({ level, chunkSize: READ_BYTES }), () => {});
  for await (const chunk of chunks) {
    packed.packedSize += chunk.length;
    yield chunk;
  }
  if (size !== stats.size) throw new Error(`${path} changed while it was being downloaded.`);
}

async function* piecesOf(files: SentFile[]): AsyncGenerator<Buffer> {
  const taken = new Set<string>();
  const directory: Buffer[] = [];
  let offset = 0;
  for (let first = 0; first < files.length; first += FILES_AT_ONCE) {
    const records: Buffer[] = [];
    for (const found of await Promise.all(files.slice(first, first + FILES_AT_ONCE).map(find))) {
      const { size, mtime, mode } = found.stats;
      const entry: Entry = { name: entryName(found.path, taken), modified: mtime, mode: mode | 0o644, size, offset };
      const packed: Packed = { crc: 0, packedSize: 0 };
      const header = entryHeader(entry);
      yield header;
      yield* pack(found, packed);
      const trailer = entryTrailer(entry, packed);
      yield trailer;
      offset += header.length + packed.packedSize + trailer.length;
      records.push(directoryRecord(entry, packed));
    }
    directory.push(joined(records));
  }
  yield* directory;
  const directoryBytes = directory.reduce((sum, part) => sum + part.length, 0);
  yield directoryEnd(files.length, offset, directoryBytes);
}

/** Outside Node's shared pool, where a buffer that is kept would keep its neighbours too. */
function joined(pieces: Buffer[]): Buffer {
  return Buffer.from(new Uint8Array(Buffer.concat(pieces)).buffer);
}

/** Streams a ZIP of any size, reading no further ahead than a few small files. */
export const zipOf = (files: SentFile[]): Readable => Readable.from(piecesOf(files), { objectMode: false });
