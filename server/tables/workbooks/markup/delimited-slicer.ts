import type { CellObject } from '@e965/xlsx';
import { LIMITS } from '../../../../shared/limits.ts';
import { piecesOf } from '../../../../shared/long-text.ts';
import { collectAfterRow } from '../../../work/garbage.ts';
import type { Slice, Slicer } from '../slices/slice.ts';
import type { Tag } from '../slices/tags.ts';

/** The first wins a tie. */
const DELIMITERS = [',', '\t', ';', '|'];
const SHEET = 'Sheet1';

/** As SheetJS chooses it: the most common one outside quotes, near the start. */
function delimiterOf(start: string): string {
  const unquoted = start.slice(0, 1024).replace(/"[^"]*"?/g, '');
  const countOf = (delimiter: string): number => unquoted.split(delimiter).length;
  return DELIMITERS.reduce((best, each) => (countOf(each) > countOf(best) ? each : best));
}

/** As for SheetJS, quotes go only if they are at both ends. */
function textOf(written: string): string {
  const cell = written.endsWith('\r') ? written.slice(0, -1) : written;
  if (!(cell.startsWith('"') && cell.endsWith('"'))) return cell;
  const pieces = Array.from(piecesOf(cell.slice(1, -1), /[^"]/g), (piece) => {
    collectAfterRow(piece.length);
    return piece.split('""').join('"');
  });
  return pieces.join('');
}

/** Slices delimited text that is named like a workbook, and starts with `<`. */
export class DelimitedSlicer implements Slicer {
  readonly tags = /\r\n?|\n/g;
  readonly #delimiter: string;
  readonly #sliceCharacters: number;
  #hasStarted = false;
  #rows: CellObject[][] = [[]];
  #firstRow = 1;
  #column = 0;
  readonly #written: string[] = [];
  /** Quotes count only in a cell that starts with one. */
  #cell: 'start' | 'plain' | 'inQuotes' | 'afterQuotes' = 'start';
  held = 0;

  constructor(start: string, sliceCharacters: number) {
    this.#delimiter = delimiterOf(start);
    this.#sliceCharacters = sliceCharacters;
  }

  text(given: string): void {
    const text = this.#hasStarted ? given : given.trimStart();
    this.#hasStarted ||= text !== '';
    this.held += text.length;
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const cell = this.#cell;
      if (text[at] === '"' && cell !== 'plain') this.#cell = cell === 'inQuotes' ? 'afterQuotes' : 'inQuotes';
      else if (text[at] === this.#delimiter && cell !== 'inQuotes') {
        this.#written.push(text.slice(from, at));
        this.#endCell();
        from = at + 1;
      } else if (cell === 'start') this.#cell = 'plain';
    }
    this.#written.push(text.slice(from));
  }

  tag({ written }: Tag): Slice | undefined {
    if (this.#cell === 'inQuotes' || !this.#hasStarted) return void this.text(written);
    this.#endCell();
    this.#column = 0;
    if (++this.held >= this.#sliceCharacters) return this.#cut(false);
    this.#rows.push([]);
    return undefined;
  }

  end(): Slice {
    this.#endCell();
    return this.#cut(true);
  }

  #endCell(): void {
    const text = textOf(this.#written.splice(0).join(''));
    if (text && this.#column >= LIMITS.excelColumns) throw new Error('A row has more cells than a sheet has room for.');
    if (text) this.#rows[this.#rows.length - 1][this.#column] = { t: 's', v: text };
    this.#cell = 'start';
    this.#column++;
  }

  #cut(isLast: boolean): Slice {
    const [rows, firstRow] = [this.#rows, this.#firstRow];
    [this.#rows, this.#firstRow, this.held] = [[[]], firstRow + rows.length, 0];
    return {
      isLast,
      parse: () => ({
        book: { SheetNames: [SHEET], Sheets: { [SHEET]: { '!data': rows } } },
        placeOf: (index) => ({ sheetRow: firstRow + index, repeats: 1 }),
      }),
    };
  }
}
