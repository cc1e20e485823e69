// Written here because yazl looks through all earlier entries for each new one, and a job may have very many files.
import fs from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import zlib from 'node:zlib';
import { inBatches } from '../../work/arrays.ts';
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

async function* piecesOf(files: SentFile[]): AsyncGenerator<Buffer> {
  const records: Buffer[] = [];
  let offset = 0;
  for (const batch of inBatches(files, FILES_AT_ONCE)) {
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
  }
  const directory = Buffer.concat(records);
  yield directory;
  yield directoryEnd(files.length, offset, directory.length);
}

/** Streams a ZIP of any size, reading no further ahead than a few small files. Their paths must come from `entryName`. */
export const zipOf = (files: SentFile[]): Readable => Readable.from(piecesOf(files), { objectMode: false });
