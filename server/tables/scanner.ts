import { LIMITS } from '../../shared/limits.ts';
import { longerThan } from '../work/arrays.ts';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const BACKSLASH = 0x5c;
/** Stands for a delimiter or quote that the file does not have: no byte equals it. */
export const NONE = -1;

/** Text follows a closing quote. */
export const STRAY_QUOTE = 1;
/** A quoted cell holds a doubled quote or a backslash escape. */
export const ESCAPE = 2;
/** The file ends inside quotes. Only the last row can have this flag. */
export const UNCLOSED_QUOTE = 4;

/** A dialect as bytes. */
export interface Grammar {
  delimiter: number;
  /** How many bytes the delimiter covers. Only its first is looked at. */
  delimiterWidth: number;
  quote: number;
  backslashEscapes: boolean;
  skipSpaces: boolean;
  /** In a table a blank line is not a row. */
  skipBlankLines: boolean;
}

/**
 * Finds rows and cells in bytes, without decoding or allocating. It is the one definition of the grammar:
 * LF, CRLF and CR end a row; a quote opens a cell only at its start; text after the closing quote continues the cell.
 */
export class RowScanner {
  readonly grammar: Grammar;
  /** The rows that the last scan found. Each array below has an entry for each. */
  count = 0;
  starts = new Int32Array(64);
  /** Past the row's line end. */
  ends = new Int32Array(64);
  /** Where the row's cells begin in `cellEnds`. The next entry says where they end. */
  firstCells = new Int32Array(64);
  lines = new Uint32Array(64);
  sheetRows = new Uint32Array(64);
  flags = new Uint8Array(64);
  cellEnds = new Int32Array(256);

  /** The numbers that the next row will get. */
  nextLine = 1;
  nextSheetRow = 1;
  /** The line of a quote that was still open where the last scan ended, or 0. */
  openQuoteLine = 0;
  /** The last scan stopped at a row with more cells than the limit. */
  tooManyCells = false;
  /** For a text that was made long to hold its first row. Millions of short ones may follow in it. */
  firstRowOnly = false;
  /** The same, for a sample. A short text may give more. */
  mostRows = Infinity;

  readonly #endsCell = new Uint8Array(256);
  #line = 1;
  #rowFlags = 0;

  constructor(grammar: Grammar) {
    this.grammar = grammar;
    for (const byte of [LF, CR, grammar.delimiter]) if (byte !== NONE) this.#endsCell[byte] = 1;
  }

  /** Scans `text[0, length)`, which starts at a row, and returns how many bytes its whole rows cover. */
  scan(text: Uint8Array, length: number, isLast: boolean): number {
    this.count = 0;
    this.openQuoteLine = 0;
    this.tooManyCells = false;
    let start = this.firstRowOnly ? 0 : this.scanFirstRows(text, length);
    while (start < length && this.count < this.mostRows && !(this.firstRowOnly && start > 0)) {
      const end = this.#scanRow(text, start, length, isLast);
      if (end < 0) break;
      start = end;
    }
    return start;
  }

  /** A quicker way may take some rows first. Returns where it stopped. */
  protected scanFirstRows(_text: Uint8Array, _length: number): number {
    return 0;
  }

  protected makeRoom(rows: number, cells: number): void {
    this.starts = longerThan(this.starts, rows);
    this.ends = longerThan(this.ends, rows);
    this.firstCells = longerThan(this.firstCells, rows);
    this.lines = longerThan(this.lines, rows);
    this.sheetRows = longerThan(this.sheetRows, rows);
    this.flags = longerThan(this.flags, rows);
    this.cellEnds = longerThan(this.cellEnds, cells);
  }

  /** Returns the end of the row, or -1 if it is not whole. */
  #scanRow(text: Uint8Array, start: number, length: number, isLast: boolean): number {
    const { delimiter, delimiterWidth, quote, skipSpaces } = this.grammar;
    const endsCell = this.#endsCell;
    const firstCell = this.firstCells[this.count];
    let cell = firstCell;
    let at = start;
    this.#line = this.nextLine;
    this.#rowFlags = 0;
    for (;;) {
      if (skipSpaces) while (at < length && text[at] === SPACE) at++;
      if (at < length && text[at] === quote) at = this.#pastClosingQuote(text, at + 1, length);
      while (at < length && endsCell[text[at]] === 0) at++;
      if (cell === this.cellEnds.length) this.makeRoom(0, cell);
      this.cellEnds[cell++] = at;
      if (at === length || text[at] !== delimiter) break;
      at = Math.min(at + delimiterWidth, length);
      if (cell - firstCell >= LIMITS.columns) {
        this.tooManyCells = true;
        return -1;
      }
    }
    // A CR at the very end may be the first half of a CRLF.
    if (!isLast && (at === length || (at === length - 1 && text[at] === CR))) return -1;
    const isBlank = at === start;
    if (at < length) at += text[at] === CR && at + 1 < length && text[at + 1] === LF ? 2 : 1;
    if (!(isBlank && this.grammar.skipBlankLines)) this.#addRow(start, at, cell);
    this.nextLine = this.#line + 1;
    this.nextSheetRow++;
    return at;
  }

  #pastClosingQuote(text: Uint8Array, from: number, length: number): number {
    const { quote, backslashEscapes } = this.grammar;
    const openedOn = this.#line;
    for (let at = from; at < length; at++) {
      const byte = text[at];
      if (byte === quote) {
        if (++at === length || this.#endsCell[text[at]] === 1) return at;
        if (text[at] !== quote) {
          this.#rowFlags |= STRAY_QUOTE;
          return at;
        }
        this.#rowFlags |= ESCAPE;
      } else if (byte <= CR) {
        if (byte === CR || (byte === LF && text[at - 1] !== CR)) this.#line++;
      } else if (byte === BACKSLASH && backslashEscapes && (text[at + 1] === quote || text[at + 1] === BACKSLASH)) {
        this.#rowFlags |= ESCAPE;
        at++;
      }
    }
    this.#rowFlags |= UNCLOSED_QUOTE;
    this.openQuoteLine = openedOn;
    return length;
  }

  #addRow(start: number, end: number, nextCell: number): void {
    const row = this.count++;
    if (this.count === this.starts.length) this.makeRoom(this.count, 0);
    this.starts[row] = start;
    this.ends[row] = end;
    this.lines[row] = this.nextLine;
    this.sheetRows[row] = this.nextSheetRow;
    this.flags[row] = this.#rowFlags;
    this.firstCells[row + 1] = nextCell;
  }
}
