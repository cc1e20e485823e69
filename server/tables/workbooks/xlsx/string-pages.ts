import { type Piece, Spool } from '../../../work/spool.ts';

const MOST_HELD_BYTES = 16 * 1024 * 1024;

/** Numbered pages of strings. Those added or fetched last are in memory, and the rest in a temporary file. */
export class StringPages {
  length = 0;
  readonly #spool: Spool;
  readonly #mostBytes: number;
  /** A page is where each of its strings starts and the last one ends, as 32-bit numbers, and then their UTF-8. */
  readonly #held = new Map<number, Buffer>();
  readonly #onDisk = new Map<number, Piece>();
  #heldBytes = 0;

  constructor(location: string, mostBytes = MOST_HELD_BYTES) {
    this.#spool = new Spool(() => location);
    this.#mostBytes = mostBytes;
  }

  add(strings: string[]): void {
    let end = (strings.length + 1) * 4;
    const page = Buffer.allocUnsafeSlow(strings.reduce((sum, each) => sum + Buffer.byteLength(each), end));
    page.writeUInt32LE(end);
    strings.forEach((each, place) => {
      end += page.write(each, end);
      page.writeUInt32LE(end, (place + 1) * 4);
    });
    this.#hold(this.length++, page);
  }

  stringAt(number: number, place: number): string {
    const page = this.#held.get(number) ?? this.#fetch(number);
    return page.toString('utf8', page.readUInt32LE(place * 4), page.readUInt32LE((place + 1) * 4));
  }

  remove(): void {
    this.#spool.remove();
  }

  #fetch(number: number): Buffer {
    const piece = this.#onDisk.get(number) as Piece;
    const page = Buffer.allocUnsafeSlow(piece.bytes);
    this.#spool.read(piece, page);
    this.#hold(number, page);
    return page;
  }

  #hold(number: number, page: Buffer): void {
    this.#heldBytes += page.length;
    for (const [oldest, bytes] of this.#held) {
      if (this.#heldBytes <= this.#mostBytes) break;
      if (!this.#onDisk.has(oldest)) this.#onDisk.set(oldest, this.#spool.append(bytes));
      this.#held.delete(oldest);
      this.#heldBytes -= bytes.length;
    }
    this.#held.set(number, page);
  }
}
