import type { WorkBook } from '@e965/xlsx';
import { lossOfName } from '../losses.ts';
import { OPTIONS, sheetJs } from '../sheetjs.ts';
import type { Outline, Slice, Slicer } from '../slices/slice.ts';
import { Styles } from '../slices/styles.ts';
import { attributePattern, type Tag, xmlTags } from '../slices/tags.ts';

const [ID, PARENT, NAME, INDEX] = ['ID', 'Parent', 'Name', 'Index'].map((name) => attributePattern(name));
/** Nothing is read from these, and a sheet may have one for each cell. */
const SKIPPED = ['datavalidation', 'conditionalformatting'];
const STRUCTURE = ['worksheet', 'table', 'column', 'row'];

function parseWorkbook(content: string): WorkBook {
  const xml = Buffer.from(`<?xml version="1.0"?><Workbook>${content}</Workbook>`);
  // With cell styles, SheetJS would make a blank for each cell that a merge covers.
  return sheetJs.read(xml, { ...OPTIONS, type: 'buffer', cellStyles: false });
}

function rowNumber(written: string): number {
  const number = Number(written);
  if (!Number.isInteger(number) || number < 1) throw new Error(`A row cannot be number ${written}.`);
  return number;
}

interface OpenSheet {
  tag: string;
  columns: string;
  /** What is not yet in a slice. */
  body: string;
  /** Where each row of `body` lies in the sheet. The last is the one that it has reached. */
  sheetRows: number[];
  isScattered?: boolean;
  /** Page breaks, after the table, have rows and columns too. */
  within: 'start' | 'table' | 'row' | 'end';
}

/** Slices an Excel 2003 XML workbook. */
export class ExcelXmlSlicer implements Slicer {
  readonly tags = xmlTags([...STRUCTURE, 'style', 'numberformat', 'namedrange', 'date1904', ...SKIPPED], 'i');
  readonly #outline: Outline;
  readonly #sliceCharacters: number;
  readonly #styles = new Styles(/(?:StyleID|Parent)="([^"]*)"/g);
  #style = { id: '', parent: '', format: '' };
  #sheet: OpenSheet | undefined;
  #isSkipping = false;

  constructor(outline: Outline, sliceCharacters: number) {
    this.#outline = outline;
    this.#sliceCharacters = sliceCharacters;
  }

  text(text: string): void {
    if (this.#sheet && !this.#isSkipping) this.#sheet.body += text;
  }

  tag(tag: Tag): Slice | undefined {
    const { name, kind, written } = tag;
    const sheet = this.#sheet;
    if (name === 'worksheet') return this.#worksheet(tag);
    if (SKIPPED.includes(name)) this.#isSkipping = kind === 'open';
    else if (name === 'date1904') this.#outline.date1904 = true;
    else if (name === 'namedrange') this.#noteName(NAME.exec(written)?.[1]);
    else if (!STRUCTURE.includes(name)) this.#styleTag(tag);
    else if (!sheet || this.#isSkipping) return undefined;
    else if (name === 'row') return this.#row(sheet, tag);
    else if (name === 'table') return this.#table(sheet, tag);
    else if (sheet.within === 'table') sheet.columns += written;
    return undefined;
  }

  #noteName(name: string | undefined): void {
    if (name !== undefined) this.#outline.losses.add(lossOfName(name));
  }

  /** Keeps of a style only what decides its number format. */
  #styleTag({ name, kind, written }: Tag): void {
    if (name === 'numberformat') this.#style.format += written;
    else if (kind !== 'close') {
      this.#style = { id: ID.exec(written)?.[1] ?? '', parent: PARENT.exec(written)?.[0] ?? '', format: '' };
    } else {
      const { id, parent, format } = this.#style;
      this.#styles.define(id, `<Style ID="${id}" ${parent}>${format}</Style>`);
    }
  }

  #worksheet({ kind, written }: Tag): Slice | undefined {
    const sheet = this.#sheet;
    if ((kind === 'close') !== Boolean(sheet)) throw new Error('The tags of a sheet do not pair up.');
    this.#sheet = sheet ? undefined : { tag: written, columns: '', body: '', sheetRows: [1], within: 'start' };
    return sheet && this.#cut(sheet, true);
  }

  #table(sheet: OpenSheet, { kind }: Tag): Slice | undefined {
    if (kind === 'close') sheet.within = 'end';
    if (kind !== 'open' || sheet.within === 'row') return undefined;
    // A further table goes on below, with columns of its own.
    const slice = sheet.within === 'end' ? this.#cut(sheet, false) : undefined;
    sheet.columns = '';
    sheet.within = 'table';
    return slice;
  }

  #row(sheet: OpenSheet, { kind, written }: Tag): Slice | undefined {
    const index = INDEX.exec(written)?.[1];
    const { sheetRows } = sheet;
    if (index) {
      sheet.isScattered ||= rowNumber(index) < sheetRows[sheetRows.length - 1] || sheet.within === 'row';
      sheetRows.push(rowNumber(index));
    }
    sheet.body += index ? written.replace(INDEX, `Index="${sheetRows.length}"`) : written;
    if (kind !== 'open') sheetRows.push(sheetRows[sheetRows.length - 1] + 1);
    if (sheet.within === 'end') return undefined;
    sheet.within = kind === 'open' ? 'row' : 'table';
    // The columns are parsed with every slice, so they should not be most of it.
    const isFull = sheet.body.length >= this.#sliceCharacters + sheet.columns.length;
    return isFull && kind !== 'open' ? this.#cut(sheet, false) : undefined;
  }

  #cut(sheet: OpenSheet, isLast: boolean): Slice {
    const { tag, columns, body, sheetRows, isScattered } = sheet;
    sheet.body = '';
    sheet.sheetRows = sheetRows.slice(-1);
    const parse: Slice['parse'] = () => {
      const dates = this.#outline.date1904 ? '<ExcelWorkbook><Date1904/></ExcelWorkbook>' : '';
      const head = `${dates}${this.#styles.usedBy(columns + body)}${tag}`;
      const book = parseWorkbook(`${head}<Table>${columns}</Table>${body}</Worksheet>`);
      return { book, placeOf: (index) => ({ sheetRow: sheetRows[index], repeats: 1 }) };
    };
    return { isLast, isScattered, parse };
  }
}
