// Written here because yazl and zip-stream keep objects for every entry until the end, and yazl looks through them all
// for each new one. A job may have 500,000 files.
import fs from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import zlib from 'node:zlib';
import { inBatches } from '../../work/shelf/iterables.ts';
import type { SentFile } from './entries.ts';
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

async function* piecesOf(files: Iterable<SentFile>, directoryFile: string): AsyncGenerator<Buffer> {
  let [count, offset, directoryBytes] = [0, 0, 0];
  await fs.promises.writeFile(directoryFile, '', { mode: 0o600 });
  for (const batch of inBatches(files, FILES_AT_ONCE)) {
    const records: Buffer[] = [];
    for (const found of await Promise.all(batch.map(find))) {
      const { size, mtime, mode } = found.stats;
      const entry: Entry = { name: found.path, modified: mtime, mode: mode | 0o644, size, offset };
      const packed: Packed = { crc: 0, packedSize: 0 };
      const header = entryHeader(entry);
      yield header;
      yield* pack(found, packed);
      const trailer = entryTrailer(entry, packed);
      yield trailer;
      offset += header.length + packed.packedSize + trailer.length;
      records.push(directoryRecord(entry, packed));
    }
    const piece = Buffer.concat(records);
    await fs.promises.appendFile(directoryFile, piece);
    directoryBytes += piece.length;
    count += batch.length;
  }
  yield* fs.createReadStream(directoryFile);
  yield directoryEnd(count, offset, directoryBytes);
}

/**
 * Streams a ZIP of any size, reading no further ahead than a few small files. Their paths must come from `entryName`.
 * Its directory waits in `directoryFile` until the end.
 */
export const zipOf = (files: Iterable<SentFile>, directoryFile: string): Readable =>
  Readable.from(piecesOf(files, directoryFile), { objectMode: false });
