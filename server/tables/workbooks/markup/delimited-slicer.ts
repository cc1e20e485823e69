import type { CellObject } from '@e965/xlsx';
import { LIMITS } from '../../../../shared/limits.ts';
import { PIECE_CHARACTERS } from '../../../../shared/long-text.ts';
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

/** A cell as it is written. A long one is in pieces, with no cut after a quote. */
class WrittenCell {
  #pieces: string[] = [];
  #last = '';

  add(text: string): void {
    if (text && this.#last.length >= PIECE_CHARACTERS && !this.#last.endsWith('"')) {
      this.#pieces.push(this.#last);
      this.#last = '';
    }
    this.#last += text;
  }

  /** Returns its text and starts the next. As for SheetJS, quotes go only if they are at both ends. */
  take(): string {
    const pieces = [...this.#pieces, this.#last.replace(/\r$/, '')];
    [this.#pieces, this.#last] = [[], ''];
    const last = pieces.length - 1;
    if (pieces[0].startsWith('"') && pieces[last].endsWith('"')) {
      for (const [at, piece] of pieces.entries()) {
        pieces[at] = piece
          .slice(at === 0 ? 1 : 0, at === last ? -1 : undefined)
          .split('""')
          .join('"');
        collectAfterRow(piece.length);
      }
    }
    return pieces.join('');
  }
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
  readonly #written = new WrittenCell();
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
        this.#written.add(text.slice(from, at));
        this.#endCell();
        from = at + 1;
      } else if (cell === 'start') this.#cell = 'plain';
    }
    this.#written.add(text.slice(from));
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
    const text = this.#written.take();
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
