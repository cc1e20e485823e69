import fs from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../../shared/limits.ts';
import { damaged, passwordProtected, readProblem, tooLarge } from './refusals.ts';
import type { WorkbookFile } from './workbook.ts';

const STORED = 0;
const DEFLATED = 8;
const CHUNK_BYTES = 96 * 1024;

export const partKey = (part: string): string => part.replace(/^\//, '').toLowerCase();

/**
 * The parts of a zipped workbook. The sizes that it declares are checked against the limit before anything is unpacked,
 * and a part is stopped as soon as it outgrows its declared size, so a ZIP that lies gains nothing.
 */
export class Archive {
  readonly name: string;
  unpackedBytes = 0;
  readonly #location: string;
  readonly #zip: ZipFile;
  readonly #entries = new Map<string, Entry>();

  private constructor({ name, location }: WorkbookFile, zip: ZipFile) {
    this.#location = location;
    this.name = name;
    this.#zip = zip;
  }

  static async open({ location, name }: WorkbookFile): Promise<Archive> {
    let archive: Archive | undefined;
    try {
      archive = new Archive(
        { location, name },
        await yauzl.openPromise(location, { autoClose: false, validateEntrySizes: true }),
      );
      await archive.#list();
      return archive;
    } catch (error) {
      archive?.close();
      throw readProblem(error, name);
    }
  }

  /** In lower case. */
  get parts(): string[] {
    return [...this.#entries.keys()];
  }

  has(part: string): boolean {
    return this.#entries.has(partKey(part));
  }

  /** As the ZIP spells it. */
  nameOf(part: string): string {
    return this.#entry(part).fileName;
  }

  sizeOf(part: string): number {
    return this.#entry(part).uncompressedSize;
  }

  async *read(part: string): AsyncGenerator<Buffer> {
    const entry = this.#entry(part);
    let [checksum, bytes] = [0, 0];
    try {
      for await (const chunk of await this.#unpack(entry)) {
        bytes += chunk.length;
        if (bytes > entry.uncompressedSize) throw damaged(this.name);
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw readProblem(error, this.name);
    }
    // A flipped bit can unpack to other, plausible cells.
    if (checksum !== entry.crc32 || bytes < entry.uncompressedSize) throw damaged(this.name);
  }

  close(): void {
    this.#zip.close();
  }

  /** yauzl's own streams come in small pieces, and one that is dropped while it waits its turn stops all the others. */
  async #unpack(entry: Entry): Promise<Readable> {
    const { compressionMethod, compressedSize } = entry;
    if (compressionMethod !== STORED && compressionMethod !== DEFLATED) throw damaged(this.name);
    if (compressedSize === 0) return Readable.from([]);
    const { fileDataStart: start } = await this.#zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = fs.createReadStream(this.#location, { start, end: start + compressedSize - 1 });
    if (compressionMethod === STORED) return packed;
    return pipeline(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
  }

  async #list(): Promise<void> {
    for await (const entry of this.#zip.eachEntry()) {
      if (entry.isEncrypted()) throw passwordProtected(this.name);
      this.unpackedBytes += entry.uncompressedSize;
      if (this.unpackedBytes > LIMITS.workbookUnpackedBytes) {
        throw tooLarge(this.name, LIMITS.workbookUnpackedBytes, 'CSV');
      }
      // Two readers could disagree about which of two such parts counts.
      if (entry.uncompressedSize > 0 && this.has(entry.fileName)) throw damaged(this.name);
      this.#entries.set(partKey(entry.fileName), entry);
    }
  }

  #entry(part: string): Entry {
    const entry = this.#entries.get(partKey(part));
    if (!entry) throw damaged(this.name);
    return entry;
  }
}
