import type { Scratch } from '../work/scratch.ts';
import { type Piece, Spool } from '../work/spool.ts';

/** A longer key goes on from here with the place of its tail. */
export const HEAD_BYTES = 64 * 1024;
const NUMBER_DIGITS = 12;
const BLOCK_BYTES = 256 * 1024;

const digitsOf = (number: number): string => number.toString(36).padStart(NUMBER_DIGITS, '0');

function tailAt(place: string): Piece {
  const [position, bytes] = [place.slice(0, NUMBER_DIGITS), place.slice(NUMBER_DIGITS)];
  return { position: Number.parseInt(position, 36), bytes: Number.parseInt(bytes, 36) };
}

/** Sort keys of any length, a byte in each character. The tail of a long one is on disk, and is read only for a tie. */
export class LongKeys {
  readonly #spool: Spool;
  #blocks: Buffer[] | undefined;

  /** Call `remove` when done. */
  constructor(scratch: Scratch) {
    this.#spool = new Spool(() => scratch.newFile('tails'));
  }

  /** What stands for a key, which may come in pieces. */
  keyOf(pieces: string | Iterable<string>): string {
    if (typeof pieces === 'string') return pieces.length <= HEAD_BYTES ? pieces : this.keyOf([pieces]);
    let head = '';
    let tail: Piece | undefined;
    for (const piece of pieces) {
      const room = HEAD_BYTES - head.length;
      head += piece.slice(0, room);
      if (piece.length <= room) continue;
      const { position, bytes } = this.#spool.append(Buffer.from(piece.slice(room), 'latin1'));
      tail = { position: tail?.position ?? position, bytes: (tail?.bytes ?? 0) + bytes };
    }
    return tail ? head + digitsOf(tail.position) + digitsOf(tail.bytes) : head;
  }

  /** Orders two results of `keyOf` as their whole keys are ordered. */
  compare(a: string, b: string): number {
    if (Math.min(a.length, b.length) > HEAD_BYTES && a.slice(0, HEAD_BYTES) === b.slice(0, HEAD_BYTES)) {
      return this.compareTails(a.slice(HEAD_BYTES), b.slice(HEAD_BYTES));
    }
    return a === b ? 0 : a < b ? -1 : 1;
  }

  /** Takes what follows the heads of two long keys. */
  compareTails(a: string, b: string): number {
    const tails = [tailAt(a), tailAt(b)];
    const shorter = Math.min(tails[0].bytes, tails[1].bytes);
    this.#blocks ??= tails.map(() => Buffer.allocUnsafe(BLOCK_BYTES));
    for (let done = 0; done < shorter; done += BLOCK_BYTES) {
      const blocks = this.#blocks.map((block) => block.subarray(0, shorter - done));
      for (const side of [0, 1]) this.#spool.readAt(blocks[side], tails[side].position + done);
      const order = blocks[0].compare(blocks[1]);
      if (order !== 0) return order;
    }
    return tails[0].bytes - tails[1].bytes;
  }

  remove(): void {
    this.#spool.remove();
  }
}
