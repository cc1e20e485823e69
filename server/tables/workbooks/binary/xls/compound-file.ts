import { type ReadAt, readingFile } from '../../../../work/lines.ts';
import { damaged, readProblem } from '../../refusals.ts';
import type { WorkbookFile } from '../../workbook.ts';

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const LEAST_FULL_STREAM_BYTES = 4096;

/** Opens the file for each read, since a workbook is never closed. */
export function fileStream({ location, name }: WorkbookFile): ReadAt {
  const read = readingFile(location);
  return (into, position) => {
    try {
      return read(into, position);
    } catch (error) {
      throw readProblem(error, name);
    }
  };
}

function sectorStream(outer: ReadAt, sectors: number[], sectorBytes: number, size: number = Infinity): ReadAt {
  return (into, position) => {
    const wanted = Math.min(into.length, Math.min(size, sectors.length * sectorBytes) - position);
    let done = 0;
    while (done < wanted) {
      const index = Math.floor((position + done) / sectorBytes);
      const within = (position + done) % sectorBytes;
      let bytes = sectorBytes - within;
      for (let next = index + 1; bytes < wanted - done && sectors[next] === sectors[next - 1] + 1; next++) {
        bytes += sectorBytes;
      }
      const piece = into.subarray(done, Math.min(wanted, done + bytes));
      const read = outer(piece, sectors[index] * sectorBytes + within);
      done += read;
      if (read < piece.length) break;
    }
    return done;
  };
}

function readWhole(outer: ReadAt, sectors: number[], sectorBytes: number): Buffer {
  const bytes = Buffer.allocUnsafe(sectors.length * sectorBytes);
  return bytes.subarray(0, sectorStream(outer, sectors, sectorBytes)(bytes, 0));
}

const numbersIn = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readInt32LE(index * 4));

/** A table gives the next sector for each. A chain that comes back on itself ends there. */
function chainOf(table: Buffer, first: number): number[] {
  const seen = new Uint8Array(table.length >> 2);
  const chain: number[] = [];
  for (let sector = first; sector >= 0 && !seen[sector]; sector = table.readInt32LE(sector * 4)) {
    chain.push(sector);
    if (sector >= seen.length) break;
    seen[sector] = 1;
  }
  return chain;
}

/** The small file system inside an .xls ([MS-CFB]). Only its table of sectors and its directory are held in memory. */
export class CompoundFile {
  readonly #header = Buffer.alloc(HEADER_BYTES);
  readonly #sectorBytes: number;
  readonly #sectors: ReadAt;
  readonly #table: Buffer;
  readonly #entries: Buffer[];

  constructor(file: WorkbookFile, size: number) {
    const whole = fileStream(file);
    const isComplete = whole(this.#header, 0) === HEADER_BYTES;
    const sectorBytes = 2 ** this.#header.readUInt16LE(30);
    if (!isComplete || (sectorBytes !== 512 && sectorBytes !== 4096)) throw damaged(file.name);
    this.#sectorBytes = sectorBytes;
    this.#sectors = (into, position) => whole(into, position + sectorBytes);
    this.#table = this.#readTable(Math.ceil(size / sectorBytes / (sectorBytes / 4)));
    const directory = this.#readChain(this.#header.readInt32LE(48));
    this.#entries = Array.from({ length: Math.floor(directory.length / ENTRY_BYTES) }, (_, index) =>
      directory.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES),
    );
    if (this.#entries.length === 0) throw damaged(file.name);
  }

  /** In any folder, and in lower case. */
  get names(): string[] {
    return this.#entries.map(nameOf);
  }

  /** `path` is in lower case. */
  open(...path: string[]): ReadAt | undefined {
    const [root] = this.#entries;
    const entry = path.reduce<Buffer | undefined>((folder, name) => folder && this.#find(folder, name), root);
    if (!entry) return undefined;
    const [first, size] = [entry.readInt32LE(116), entry.readUInt32LE(120)];
    if (size >= LEAST_FULL_STREAM_BYTES) return this.#openChain(first, size);
    const miniChain = chainOf(this.#readChain(this.#header.readInt32LE(60)), first);
    return sectorStream(this.#openChain(root.readInt32LE(116)), miniChain, MINI_SECTOR_BYTES, size);
  }

  /** A folder's entries form a tree, which not every writer keeps in order. */
  #find(folder: Buffer, name: string): Buffer | undefined {
    const reached = new Set([folder.readInt32LE(76)]);
    for (const index of reached) {
      const entry = this.#entries[index];
      if (!entry) continue;
      if (nameOf(entry) === name) return entry;
      reached.add(entry.readInt32LE(68)).add(entry.readInt32LE(72));
    }
    return undefined;
  }

  /** The header lists the table's first sectors. The rest are in sectors that each end with the place of the next. */
  #readTable(mostSectors: number): Buffer {
    const sectors = numbersIn(this.#header.subarray(76));
    let next = this.#header.readInt32LE(68);
    while (next >= 0 && sectors.length < mostSectors) {
      const listed = numbersIn(readWhole(this.#sectors, [next], this.#sectorBytes));
      next = listed.pop() ?? -1;
      sectors.push(...listed);
    }
    return readWhole(this.#sectors, sectors.filter((sector) => sector >= 0).slice(0, mostSectors), this.#sectorBytes);
  }

  #readChain(first: number): Buffer {
    return readWhole(this.#sectors, chainOf(this.#table, first), this.#sectorBytes);
  }

  #openChain(first: number, size?: number): ReadAt {
    return sectorStream(this.#sectors, chainOf(this.#table, first), this.#sectorBytes, size);
  }
}

const nameOf = (entry: Buffer): string =>
  entry
    .toString('utf16le', 0, Math.min(64, entry.readUInt16LE(64)))
    .replaceAll('\0', '')
    .toLowerCase();
