import type { Progress } from '../../../../work/progress.ts';
import type { Archive } from '../../archive.ts';
import { damaged } from '../../refusals.ts';

/** One record of a part ([MS-XLSB]). Offsets count from the start of its content. */
export class PartRecord {
  type = 0;
  /** Where it starts and ends in the part. */
  start = 0;
  end = 0;
  readonly #name: string;
  #bytes: Buffer = Buffer.alloc(0);
  #from = 0;
  #length = 0;
  #at = 0;

  constructor(name: string) {
    this.#name = name;
  }

  /** Moves to the record at `at`. Returns where that ends in `bytes`, which may be past their end. */
  moveTo(bytes: Buffer, at: number): number {
    this.#bytes = bytes;
    this.#at = at;
    this.type = this.#sevenBitNumber(2);
    this.#length = this.#sevenBitNumber(4);
    this.#from = this.#at;
    return this.#from + this.#length;
  }

  integer(offset: number, bytes: number): number {
    return this.#bytes.readUIntLE(this.#place(offset, bytes), bytes);
  }

  double(offset: number): number {
    return this.#bytes.readDoubleLE(this.#place(offset, 8));
  }

  text(offset: number): string {
    const bytes = 2 * this.integer(offset, 4);
    const from = this.#place(offset + 4, bytes);
    return this.#bytes.toString('utf16le', from, from + bytes);
  }

  #place(offset: number, bytes: number): number {
    if (offset + bytes > this.#length) throw damaged(this.#name);
    return this.#from + offset;
  }

  #sevenBitNumber(mostBytes: number): number {
    let number = 0;
    for (let shift = 0; shift < 7 * mostBytes; shift += 7) {
      const byte = this.#bytes[this.#at++] ?? 0;
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return number;
  }
}

/** The parts of an .xlsb as records. */
export class RecordParts {
  readonly archive: Archive;
  readonly #progress: Progress;

  constructor(archive: Archive, progress: Progress) {
    this.archive = archive;
    this.#progress = progress;
  }

  /** Hands each record to `use`, and after each chunk of them yields the share of the part that has been read. */
  async *stream(part: string, use: (record: PartRecord) => void): AsyncGenerator<number> {
    const record = new PartRecord(this.archive.name);
    const size = this.archive.sizeOf(part);
    let waiting: Buffer[] = [];
    let missing = 0;
    for await (const chunk of this.archive.read(part)) {
      this.#progress.advance(0);
      waiting.push(chunk);
      missing -= chunk.length;
      if (missing > 0) continue;
      const bytes = Buffer.concat(waiting);
      let at = 0;
      let end = record.moveTo(bytes, at);
      for (; end <= bytes.length; end = record.moveTo(bytes, at)) {
        record.start = record.end;
        record.end += end - at;
        use(record);
        at = end;
      }
      waiting = [bytes.subarray(at)];
      missing = end - bytes.length;
      if (at < bytes.length && record.end + end - at > size) throw damaged(this.archive.name);
      yield record.end / size;
    }
  }

  async parse(part: string, use: (record: PartRecord) => void): Promise<void> {
    for await (const _share of this.stream(part, use));
  }
}
