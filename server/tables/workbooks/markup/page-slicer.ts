import type { Range, WorkBook } from '@e965/xlsx';
import { OPTIONS, sheetJs } from '../sheetjs.ts';
import type { ParsedSlice, Slice, Slicer } from '../slices/slice.ts';
import type { Tag } from '../slices/tags.ts';

/** SheetJS tells a page from XML by its first 1,024 characters, so no cell may be among them. */
const TABLE_START = '<table>'.padEnd(1024);
const MOST_TABLES = 65_535;

const parseTable = (rows: string, name: string): WorkBook =>
  sheetJs.read(Buffer.from(`${TABLE_START}${rows}</table>`), {
    ...OPTIONS,
    type: 'buffer',
    sheet: name,
  } as typeof OPTIONS);

/** Rows that open again the cells that reach down into a slice. From the right, so that none pushes another aside. */
function spanRows(spans: Range[]): string {
  const rows = spans
    .toSorted((left, right) => right.s.c - left.s.c)
    .map(({ s: start, e: end }, index) => {
      const gap = start.c > 0 ? `<td colspan="${start.c}"></td>` : '';
      return `<tr>${gap}<td colspan="${end.c - start.c + 1}" rowspan="${spans.length - index + end.r + 1}"></td>`;
    });
  return rows.join('');
}

/** Parses the slices of one table, in order. */
function tableParser(name: string): (rows: string, count: number) => ParsedSlice {
  let rowsDone = 0;
  /** Their last rows are counted from the start of the next slice. */
  let spans: Range[] = [];
  return (rows, count) => {
    const book = parseTable(spanRows(spans) + rows, name);
    const { '!merges': merges = [], '!data': grid = [] } = book.Sheets[name];
    const firstRow = rowsDone + 1 - spans.length;
    const length = Math.max(spans.length + count, grid.length);
    rowsDone += length - spans.length;
    spans = merges.flatMap(({ s, e }) => (e.r >= length && s.c >= 0 ? { s, e: { c: e.c, r: e.r - length } } : []));
    return { book, placeOf: (index) => ({ sheetRow: firstRow + index, repeats: 1 }) };
  };
}

/** Slices the tables of a web page. As for SheetJS, a table runs to the next `</table>`, even in a comment. */
export class PageSlicer implements Slicer {
  readonly tags = /<(\/(?=table))?(table\b|tr)[^<>]*>|<!--|-->/gi;
  readonly #sliceCharacters: number;
  #tables = 0;
  #parseRows: ReturnType<typeof tableParser> | undefined;
  #isInComment = false;
  #rows = '';
  #count = 0;

  constructor(sliceCharacters: number) {
    this.#sliceCharacters = sliceCharacters;
  }

  text(text: string): void {
    if (this.#count > 0 && !this.#isInComment) this.#rows += text;
  }

  tag({ name, kind, written }: Tag): Slice | undefined {
    const parseRows = this.#parseRows;
    if (!parseRows) {
      if (name === 'table' && kind === 'open') this.#startTable();
    } else if (kind === 'close') {
      this.#parseRows = undefined;
      return this.#cut(parseRows, true);
    } else if (this.#isInComment) this.#isInComment = !written.endsWith('-->');
    else if (name === '<!--') this.#isInComment = true;
    else if (name === 'tr') {
      const slice = this.#rows.length >= this.#sliceCharacters ? this.#cut(parseRows, false) : undefined;
      // SheetJS overlooks a row that comes straight after a colon.
      this.#rows += ' <tr>';
      this.#count++;
      return slice;
    } else this.text(written);
    return undefined;
  }

  end(): undefined {
    if (this.#parseRows) throw new Error('The page stops within a table.');
  }

  #startTable(): void {
    if (++this.#tables > MOST_TABLES) throw new Error('The page has more tables than a workbook has room for.');
    this.#parseRows = tableParser(`Sheet${this.#tables}`);
    this.#isInComment = false;
  }

  #cut(parseRows: ReturnType<typeof tableParser>, isLast: boolean): Slice {
    const [rows, count] = [this.#rows, this.#count];
    [this.#rows, this.#count] = ['', 0];
    return { isLast, parse: () => parseRows(rows, count) };
  }
}
