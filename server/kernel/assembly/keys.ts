import { copyFolded } from './bytes';
import {
  byteAt,
  CELL_ENDS,
  FIRST_CELLS,
  FLAGS,
  KEY_COLUMNS,
  KEY_STARTS,
  KEYS,
  reserve,
  SHEET_ROWS,
  STARTS,
  TEXT,
} from './layout';
import { BYTE_LENGTH, HASH, hashOf, KEY, OWNER, POSITION, recordEnd, SHEET_ROW } from './records';

// The keys are those of key-reader.ts.
const BETWEEN_CELLS: i32 = 0xff;
const SPACE: i32 = 0x20;
const APOSTROPHE: i8 = 0x27;
const EQUALS: i32 = 0x3d;

/** Writes a cell that is not plain ASCII at this place, and returns where it ends. */
declare function writeDecoded(row: i32, column: i32, at: i32): i32;

let quote: i32 = -1;
let delimiterWidth: i32 = 1;
let skipsSpaces: bool = false;
let isLoose: bool = true;
let isUtf8: bool = false;

export function setDialect(
  newQuote: i32,
  newDelimiterWidth: i32,
  newSkipsSpaces: bool,
  newIsLoose: bool,
  newIsUtf8: bool,
): void {
  isUtf8 = newIsUtf8;
  quote = newQuote;
  delimiterWidth = newDelimiterWidth;
  skipsSpaces = newSkipsSpaces;
  isLoose = newIsLoose;
}

function isSpace(byte: i32): bool {
  return byte === SPACE || <u32>(byte - 0x09) <= 4;
}

function cellStart(row: i32, firstCell: i32, column: i32): i32 {
  if (column === 0) return load<i32>(row << 2, STARTS);
  return load<i32>((firstCell + column) << 2, CELL_ENDS - 4) + delimiterWidth;
}

/** Copies a cell whose only other letters are À to ÿ, in UTF-8. Returns false for any other cell. */
function copyLatin1(start: i32, end: i32, at: i32): bool {
  for (let from = start, to = at; from < end; from++, to++) {
    let byte = byteAt(from);
    let isCapital = <u32>(byte - 0x41) < 26;
    if (byte === 0xc3 && from + 1 < end && (byteAt(from + 1) & 0xc0) === 0x80) {
      store<u8>(to++, byte);
      byte = byteAt(++from);
      // × and ß lie among the capitals.
      isCapital = byte < 0x9f && byte !== 0x97;
    } else if (byte < SPACE || byte >= 0x7f) return false;
    store<u8>(to, isCapital && isLoose ? byte + 0x20 : byte);
  }
  return true;
}

function writeCell(row: i32, firstCell: i32, column: i32, at: i32): i32 {
  let start = cellStart(row, firstCell, column);
  let end = load<i32>((firstCell + column) << 2, CELL_ENDS);
  if (skipsSpaces) while (start < end && byteAt(start) === SPACE) start++;
  if (start < end && byteAt(start) === quote) {
    if (load<u8>(row, FLAGS) !== 0) return writeDecoded(row, column, at);
    start++;
    end--;
  }
  if (isLoose) {
    while (start < end && isSpace(byteAt(start))) start++;
    while (start < end && isSpace(byteAt(end - 1))) end--;
    // It may be one of Excel's guards.
    if (start < end && (byteAt(start) === EQUALS || byteAt(start) === APOSTROPHE)) return writeDecoded(row, column, at);
  }
  const length = max(0, end - start);
  reserve(at + length);
  for (let done = 0; done < length; done += 16) {
    const notPrintable = i8x16.bitmask(i8x16.lt_s(v128.load(start + done, TEXT), i8x16.splat(<i8>SPACE)));
    if (notPrintable !== 0 && ctz(notPrintable) < length - done) {
      return isUtf8 && copyLatin1(start, end, at) ? at + length : writeDecoded(row, column, at);
    }
    copyFolded(TEXT + start + done, at + done, isLoose);
  }
  return at + length;
}

/** A bit for each of sixteen bytes that is a control, a space, a sign up to the apostrophe, or not ASCII. */
function unusualBytes(at: i32): i32 {
  return i8x16.bitmask(i8x16.le_s(v128.load(at, TEXT), i8x16.splat(APOSTROPHE)));
}

/** The usual key, such as an address or a code, is one short cell that needs no trimming. Of others it writes nothing. */
function writeUsualKey(row: i32, firstCell: i32, column: i32, at: i32): i32 {
  const start = cellStart(row, firstCell, column);
  const length = load<i32>((firstCell + column) << 2, CELL_ENDS) - start;
  if (ctz(unusualBytes(start) | (unusualBytes(start + 16) << 16)) < length) return at;
  if (byteAt(start) === quote || byteAt(start) === EQUALS) return at;
  copyFolded(TEXT + start, at, isLoose);
  copyFolded(TEXT + start + 16, at + 16, isLoose);
  return at + max(0, length);
}

function writeAnyKey(row: i32, firstCell: i32, cells: i32, columns: i32, restFrom: i32, start: i32): i32 {
  let end = start;
  for (let index = 0; index < columns + max(0, cells - restFrom); index++) {
    const column = index < columns ? load<i32>(index << 2, KEY_COLUMNS) : restFrom + index - columns;
    if (column < cells) end = writeCell(row, firstCell, column, end);
    else reserve(end);
    store<u8>(end++, BETWEEN_CELLS);
  }
  while (end > start && load<u8>(end - 1) === BETWEEN_CELLS) end--;
  return end;
}

function isBlank(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) if (load<u8>(at) !== SPACE && load<u8>(at) !== BETWEEN_CELLS) return false;
  return true;
}

/** Writes a key record for each row, and returns how many. */
export function readKeys(
  rows: i32,
  columns: i32,
  restFrom: i32,
  includesBlanks: bool,
  firstPosition: i32,
  owner: i32,
  hashMask: i32,
): i32 {
  const firstColumn = columns > 0 ? load<i32>(KEY_COLUMNS) : restFrom;
  let count = 0;
  let record = KEYS;
  store<i32>(KEY_STARTS, 0);
  for (let row = 0; row < rows; row++) {
    const firstCell = load<i32>(row << 2, FIRST_CELLS);
    const cells = load<i32>(row << 2, FIRST_CELLS + 4) - firstCell;
    const start = record + KEY;
    let end = start;
    reserve(start);
    if (columns + max(0, cells - restFrom) === 1 && firstColumn < cells) {
      end = writeUsualKey(row, firstCell, firstColumn, start);
    }
    if (end === start) {
      end = writeAnyKey(row, firstCell, cells, columns, restFrom, start);
      if (!includesBlanks && isBlank(start, end)) continue;
    }
    store<i32>(end, 0);
    store<i32>(record, firstPosition + row, POSITION);
    store<i32>(record, owner, OWNER);
    store<i32>(record, load<i32>(row << 2, SHEET_ROWS), SHEET_ROW);
    store<i32>(record, end - start, BYTE_LENGTH);
    record = (end + 3) & ~3;
    store<i32>(++count << 2, (record - KEYS) >> 2, KEY_STARTS);
  }
  // Apart, since reading bytes that were only just written in other widths stalls the processor.
  for (let each: usize = KEYS; each < <usize>record; each = recordEnd(each)) {
    store<i32>(each, hashOf(each) & hashMask, HASH);
  }
  return count;
}
