// Where things lie in the kernel's memory. Every array has room for the worst case: a row for each byte.

export const MOST_TEXT_BYTES: i32 = 1 << 20;
/** Sixteen bytes are read at a time, so each array has some to spare. */
const ENTRIES: i32 = MOST_TEXT_BYTES + 64;

export const TEXT: i32 = 1024;
export const STARTS: i32 = TEXT + ENTRIES;
export const ENDS: i32 = STARTS + ENTRIES * 4;
export const FIRST_CELLS: i32 = ENDS + ENTRIES * 4;
export const LINES: i32 = FIRST_CELLS + ENTRIES * 4;
export const SHEET_ROWS: i32 = LINES + ENTRIES * 4;
export const FLAGS: i32 = SHEET_ROWS + ENTRIES * 4;
export const CELL_ENDS: i32 = FLAGS + ENTRIES;
export const KEY_COLUMNS: i32 = CELL_ENDS + ENTRIES * 4;
export const KEY_STARTS: i32 = KEY_COLUMNS + ENTRIES * 4;
/** Last, since it has no bound. */
export const KEYS: i32 = KEY_STARTS + ENTRIES * 4;

// The flags of a row, as in scanner.ts.
export const STRAY_QUOTE: i32 = 1;
export const ESCAPE: i32 = 2;

export function byteAt(at: i32): i32 {
  return load<u8>(at, TEXT);
}

/** Makes sure that there is memory up to this place, with some to spare. */
export function reserve(end: i32): void {
  const missingPages = ((end + 64) >> 16) + 1 - memory.size();
  if (missingPages > 0) memory.grow(missingPages + 16);
}
