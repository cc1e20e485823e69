import { HASH, KEY, recordEnd } from './records';

// The memory of a `Dealer`: a tally for each part, a piece for each part, and a last piece, the tray.

/** Writes out the part's piece, and sets its filled bytes to 0. */
declare function onFull(part: u32): void;

// A tally, in bytes.
const FILLED: u32 = 0;
const KEY_COUNT: u32 = 4;
const TALLY_BYTES: u32 = 8;
/** After each piece, since sixteen bytes are copied at a time. */
const SPARE_BYTES: u32 = 64;

let parts: u32 = 0;
let pieceBytes: u32 = 0;

export function setParts(count: u32, bytes: u32): void {
  parts = count;
  pieceBytes = bytes;
}

export function pieceAt(part: u32): usize {
  return parts * TALLY_BYTES + part * (pieceBytes + SPARE_BYTES);
}

/** Copies each whole record among the tray's first bytes to its part's piece. Returns how many bytes those cover. */
export function deal(length: u32): u32 {
  const start = pieceAt(parts);
  const end = start + length;
  let record = start;
  while (record + KEY <= end && recordEnd(record) <= end) {
    const bytes = <u32>(recordEnd(record) - record);
    const part = load<u32>(record, HASH) & (parts - 1);
    const tally = part * TALLY_BYTES;
    if (load<u32>(tally, FILLED) + bytes > pieceBytes) onFull(part);
    const filled = load<u32>(tally, FILLED);
    const to = pieceAt(part) + filled;
    for (let at: u32 = 0; at < bytes; at += 16) v128.store(to + at, v128.load(record + at));
    store<u32>(tally, filled + bytes, FILLED);
    store<u32>(tally, load<u32>(tally, KEY_COUNT) + 1, KEY_COUNT);
    record += bytes;
  }
  return <u32>(record - start);
}
