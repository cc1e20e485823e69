import { type Global, type Memory, newInstance, type WriteDecoded } from './instance.ts';

const PLACES = [
  'TEXT',
  'STARTS',
  'ENDS',
  'FIRST_CELLS',
  'LINES',
  'SHEET_ROWS',
  'FLAGS',
  'CELL_ENDS',
  'KEY_COLUMNS',
  'KEY_STARTS',
  'KEYS',
] as const;
type Place = (typeof PLACES)[number];
type Numbers = Uint8Array | Int32Array | Uint32Array;

interface Exports extends Record<Place | 'MOST_TEXT_BYTES' | 'rowCount' | 'nextLine' | 'nextSheetRow', Global> {
  memory: Memory;
  reserve(end: number): void;
  scan(
    length: number,
    delimiter: number,
    quote: number,
    skipsBlankLines: boolean,
    mostCells: number,
    firstLine: number,
    firstSheetRow: number,
    wantedCells: number,
  ): number;
  setDialect(quote: number, delimiterWidth: number, skipsSpaces: boolean, isLoose: boolean, isUtf8: boolean): void;
  findMixedKeys(count: number, isByCell: boolean): number;
  readKeys(
    rows: number,
    columns: number,
    restFrom: number,
    includesBlanks: boolean,
    firstPosition: number,
    owner: number,
    hashMask: number,
  ): number;
}

/**
 * Finds rows and makes keys in WebAssembly with SIMD. It keeps nothing between calls: a
 * chunk is copied in and the results are copied out, which costs little while both are in the processor's cache.
 */
class Kernel {
  readonly exports: Exports;
  readonly at: Record<Place, number>;
  readonly mostTextBytes: number;
  /** What `readKeys` calls for a cell that is not plain ASCII. */
  writeDecoded: WriteDecoded = () => 0;
  #bytes: Buffer = Buffer.alloc(0);

  constructor() {
    this.exports = newInstance<Exports>({ writeDecoded: (row, column, at) => this.writeDecoded(row, column, at) });
    this.at = Object.fromEntries(PLACES.map((place) => [place, this.exports[place].value])) as Record<Place, number>;
    this.mostTextBytes = this.exports.MOST_TEXT_BYTES.value;
    this.exports.reserve(this.at.KEYS);
  }

  /** Its memory. Growing empties the old view. */
  get bytes(): Buffer {
    if (this.#bytes.length === 0) this.#bytes = Buffer.from(this.exports.memory.buffer);
    return this.#bytes;
  }

  copyIn(place: Place, from: Numbers, count: number): void {
    this.bytes.set(new Uint8Array(from.buffer, from.byteOffset, count * from.BYTES_PER_ELEMENT), this.at[place]);
  }

  copyOut(place: Place, to: Numbers, count: number): void {
    const byteLength = count * to.BYTES_PER_ELEMENT;
    new Uint8Array(to.buffer, to.byteOffset, byteLength).set(
      new Uint8Array(this.bytes.buffer, this.at[place], byteLength),
    );
  }

  wordAt(place: Place, index: number): number {
    return this.bytes.readInt32LE(this.at[place] + index * 4);
  }
}

let loaded: Kernel | undefined;

export function kernel(): Kernel {
  loaded ??= new Kernel();
  return loaded;
}
