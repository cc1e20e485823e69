// A copy is synced at once, and finding room for gigabytes in the system's cache can take longer than the drive does.
import fs from 'node:fs';

const PIECE_BYTES = 2 * 2 ** 20;
const LEAST_BYTES = 32 * 2 ** 20;
const PAGE_BYTES = 65_536;
declare const WebAssembly: { Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer } };
let pieces: Uint8Array[] | undefined;

/** Such writes need memory that starts at a page, which a Buffer's may not. */
function newPieces(): Uint8Array[] {
  const { buffer } = new WebAssembly.Memory({ initial: (2 * PIECE_BYTES) / PAGE_BYTES });
  return [0, PIECE_BYTES].map((start) => new Uint8Array(buffer, start, PIECE_BYTES));
}

function openUncached(location: string): number | undefined {
  const { O_DIRECT, O_NOFOLLOW, O_WRONLY } = fs.constants;
  try {
    return O_DIRECT === undefined ? undefined : fs.openSync(location, O_WRONLY | O_NOFOLLOW | O_DIRECT);
  } catch {
    return undefined;
  }
}

const wroteWhole = (target: number, piece: Uint8Array, position: number): Promise<boolean> =>
  new Promise((resolve) => {
    fs.write(target, piece, 0, piece.length, position, (error, bytes) => resolve(!error && bytes === piece.length));
  });

/**
 * Copies the start of a big file into the new file `to`, past the cache, which only Linux offers. Returns how far it got.
 * It stops at any refusal: the ordinary copy that does the rest will get past it, or report it.
 */
export async function copyUncached(
  source: number,
  size: number,
  to: string,
  advance: (bytes: number) => void,
): Promise<number> {
  const target = size < LEAST_BYTES ? undefined : openUncached(to);
  if (target === undefined) return 0;
  const own = pieces ?? newPieces();
  pieces = undefined;
  const readWhole = (position: number): boolean =>
    fs.readSync(source, own[0], 0, PIECE_BYTES, position) === PIECE_BYTES;
  let done = 0;
  let writing: Promise<boolean> | undefined;
  try {
    for (let hasPiece = readWhole(0); hasPiece; done += PIECE_BYTES) {
      writing = wroteWhole(target, own[0], done);
      own.reverse();
      hasPiece = readWhole(done + PIECE_BYTES);
      if (!(await writing)) break;
      advance(PIECE_BYTES);
    }
    return done;
  } finally {
    await writing;
    pieces = own;
    fs.closeSync(target);
  }
}
