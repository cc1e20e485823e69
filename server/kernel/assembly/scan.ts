import {
  byteAt,
  CELL_ENDS,
  ENDS,
  ESCAPE,
  FIRST_CELLS,
  FLAGS,
  LINES,
  SHEET_ROWS,
  STARTS,
  STRAY_QUOTE,
  TEXT,
} from './layout';

const LF: i32 = 0x0a;
const CR: i32 = 0x0d;

// What the last scan found.
export let rowCount: i32 = 0;
export let nextLine: i32 = 0;
export let nextSheetRow: i32 = 0;

/** The next line end or `wanted` byte. A line end stands just past the text. */
function next(from: i32, wanted: v128): i32 {
  let at = from;
  while (true) {
    const bytes = v128.load(at, TEXT);
    const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
    const hits = i8x16.bitmask(v128.or(lineEnds, i8x16.eq(bytes, wanted)));
    if (hits !== 0) return at + ctz(hits);
    at += 16;
  }
}

/** How many delimiters the last call of `nextQuotedCell` passed. */
let passed: i32 = 0;

/** The next line end, or delimiter that stands before a quote. */
function nextQuotedCell(from: i32, delimiters: v128, quotes: v128): i32 {
  let count = 0;
  let at = from;
  while (true) {
    const bytes = v128.load(at, TEXT);
    const areDelimiters = i8x16.eq(bytes, delimiters);
    const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
    const beforeQuotes = v128.and(areDelimiters, i8x16.eq(v128.load(at, TEXT + 1), quotes));
    const hits = i8x16.bitmask(v128.or(lineEnds, beforeQuotes));
    count += popcnt(i8x16.bitmask(areDelimiters) & (hits - 1) & ~hits);
    if (hits !== 0) {
      passed = count;
      return at + ctz(hits);
    }
    at += 16;
  }
}

/**
 * `RowScanner`'s grammar, sixteen bytes at a time, for one-byte delimiters and doubled quotes. It leaves to that scanner
 * the row that reaches the end of the text, and one with too many cells. Returns where it stopped. Past a row's first
 * `wantedCells` it only counts the cells.
 */
export function scan(
  length: i32,
  delimiter: i32,
  quote: i32,
  skipsBlankLines: bool,
  mostCells: i32,
  firstLine: i32,
  firstSheetRow: i32,
  wantedCells: i32,
): i32 {
  const delimiters = i8x16.splat(<i8>(delimiter < 0 ? LF : delimiter));
  const quotes = i8x16.splat(<i8>quote);
  let start = 0;
  let firstCell = 0;
  store<u8>(length, LF, TEXT);
  store<i32>(FIRST_CELLS, 0);
  rowCount = 0;
  nextLine = firstLine;
  nextSheetRow = firstSheetRow;
  while (true) {
    let at = start;
    let cell = firstCell;
    let lineBreaks = 0;
    let flags = 0;
    while (true) {
      if (byteAt(at) === quote) {
        at++;
        while (true) {
          at = next(at, quotes) + 1;
          if (at >= length) return start;
          const byte = byteAt(at - 1);
          const following = byteAt(at);
          if (byte !== quote) {
            if (byte === CR || byteAt(at - 2) !== CR) lineBreaks++;
          } else if (following === quote && quote !== delimiter) {
            flags |= ESCAPE;
            at++;
          } else {
            if (following !== delimiter && following !== LF && following !== CR) flags |= STRAY_QUOTE;
            break;
          }
        }
      }
      if (cell - firstCell < wantedCells) {
        at = next(at, delimiters);
      } else {
        at = nextQuotedCell(at, delimiters, quotes);
        cell += passed;
      }
      if (at >= length - 1 || cell - firstCell >= mostCells) return start;
      store<i32>(cell++ << 2, at, CELL_ENDS);
      if (byteAt(at) !== delimiter) break;
      at++;
    }
    const end = at + (byteAt(at) === CR && byteAt(at + 1) === LF ? 2 : 1);
    if (at > start || !skipsBlankLines) {
      store<i32>(rowCount << 2, start, STARTS);
      store<i32>(rowCount << 2, end, ENDS);
      store<i32>(rowCount << 2, nextLine, LINES);
      store<i32>(rowCount << 2, nextSheetRow, SHEET_ROWS);
      store<u8>(rowCount, flags, FLAGS);
      store<i32>(++rowCount << 2, cell, FIRST_CELLS);
      firstCell = cell;
    }
    nextLine += lineBreaks + 1;
    nextSheetRow++;
    start = end;
  }
}
