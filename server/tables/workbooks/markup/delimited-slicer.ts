import { OPTIONS, sheetJs } from '../sheetjs.ts';
import type { Slice, Slicer } from '../slices/slice.ts';
import type { Tag } from '../slices/tags.ts';

/** The first wins a tie. */
const DELIMITERS = [',', '\t', ';', '|'];

/** As SheetJS chooses it: the most common one outside quotes, near the start. */
function delimiterOf(start: string): string {
  const unquoted = start.slice(0, 1024).replace(/"[^"]*"?/g, '');
  const countOf = (delimiter: string): number => unquoted.split(delimiter).length;
  return DELIMITERS.reduce((best, each) => (countOf(each) > countOf(best) ? each : best));
}

/** Slices delimited text that is named like a workbook, and starts with `<`. */
export class DelimitedSlicer implements Slicer {
  readonly tags = /\r\n?|\n/g;
  readonly #delimiter: string;
  readonly #sliceCharacters: number;
  #rows = '';
  #firstRow = 1;
  #count = 0;
  /** Quotes count only in a cell that starts with one. */
  #cell: 'start' | 'plain' | 'inQuotes' | 'afterQuotes' = 'start';

  constructor(start: string, sliceCharacters: number) {
    this.#delimiter = delimiterOf(start);
    this.#sliceCharacters = sliceCharacters;
  }

  text(text: string): void {
    this.#rows += text;
    for (const character of text) {
      const cell = this.#cell;
      if (character === '"' && cell !== 'plain') this.#cell = cell === 'inQuotes' ? 'afterQuotes' : 'inQuotes';
      else if (character === this.#delimiter && cell !== 'inQuotes') this.#cell = 'start';
      else if (cell === 'start') this.#cell = 'plain';
    }
  }

  tag({ written }: Tag): Slice | undefined {
    this.#rows += written;
    if (this.#cell === 'inQuotes') return undefined;
    this.#cell = 'start';
    this.#count++;
    // Blank lines at the start of the file are no rows.
    if (this.#firstRow === 1 && this.#rows.trimStart() === '') [this.#rows, this.#count] = ['', 0];
    return this.#rows.length >= this.#sliceCharacters ? this.#cut(false) : undefined;
  }

  end(): Slice {
    return this.#cut(true);
  }

  #cut(isLast: boolean): Slice {
    const firstRow = this.#firstRow;
    const text = `sep=${this.#delimiter}\r\n${firstRow === 1 ? this.#rows.trimStart() : this.#rows}`;
    [this.#rows, this.#firstRow, this.#count] = ['', firstRow + this.#count, 0];
    return {
      isLast,
      parse: () => ({
        book: sheetJs.read(text, { ...OPTIONS, type: 'string' }),
        placeOf: (index) => ({ sheetRow: firstRow + index, repeats: 1 }),
      }),
    };
  }
}
