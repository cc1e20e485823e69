import type { WorkBook } from '@e965/xlsx';
import { LIMITS } from '../../../../shared/limits.ts';
import { lossOfName } from '../losses.ts';
import { OPTIONS, sheetJs } from '../sheetjs.ts';
import type { Outline, Place, Slice, Slicer } from '../slices/slice.ts';
import { attributePattern, type Tag, xmlTags } from '../slices/tags.ts';
import { decodeXml } from '../xlsx/xml.ts';
import { NAME, NUMBER_STYLE_TAGS, type OdsStyles } from './ods-styles.ts';

const ROW_REPEATS = attributePattern('number-rows-repeated');
const RANGE = attributePattern('target-range-address');
const DATE = attributePattern('date-value');
const CELL_REPEATS = /number-columns-repeated="(\d+)"([^<>]*>)/g;
const SPACES = /<text:s text:c="(\d+)"/g;
/** About what a cell takes when it is written out. */
const CELL_CHARACTERS = 32;

function parseContent(content: string): WorkBook {
  const parts = sheetJs.CFB.utils.cfb_new();
  const texts = { 'META-INF/manifest.xml': ' ', 'styles.xml': ' ', 'content.xml': content };
  for (const [part, text] of Object.entries(texts)) {
    sheetJs.CFB.utils.cfb_add(parts, part, Buffer.from(text), { unsafe: true });
  }
  return sheetJs.parse_zip(parts, { ...OPTIONS });
}

const noRows = (): { rows: string; size: number; places: Place[] } => ({ rows: '', size: 0, places: [] });

/** A row, with no more repeats than it takes to be refused as too wide, and its size once they are spelled out. */
function measured(written: string): { xml: string; size: number } {
  let size = written.length;
  let room = LIMITS.excelColumns + 1;
  const xml = written.replace(CELL_REPEATS, (_, count: string, rest: string): string => {
    const repeats = Math.min(Number(count), Math.max(room, 1));
    room -= repeats;
    // SheetJS makes no copies of an empty element.
    if (!rest.endsWith('/>')) size += repeats * CELL_CHARACTERS;
    return `number-columns-repeated="${repeats}"${rest}`;
  });
  for (const [, count] of written.matchAll(SPACES)) size += Number(count);
  return { xml, size };
}

/** Slices the content of an OpenDocument workbook. A repeated row is given to SheetJS once. */
export class OdsSlicer implements Slicer {
  readonly tags = xmlTags([
    'table',
    'table-row',
    'style',
    'table-properties',
    NUMBER_STYLE_TAGS,
    'null-date',
    'named-range',
    'database-range',
  ]);
  readonly #outline: Outline;
  readonly #styles: OdsStyles;
  readonly #sliceCharacters: number;
  /** Above 1 within a table that is part of a drawing or a cell. */
  #depth = 0;
  #tableTag = '';
  #place: Place = { sheetRow: 1, repeats: 0 };
  #row: string | undefined;
  #waiting = noRows();

  constructor(outline: Outline, styles: OdsStyles, sliceCharacters: number) {
    this.#outline = outline;
    this.#styles = styles;
    this.#sliceCharacters = sliceCharacters;
  }

  text(text: string): void {
    if (this.#row === undefined) this.#styles.text(text);
    else if (this.#depth === 1) this.#row += text;
  }

  tag(tag: Tag): Slice | undefined {
    const { name, written } = tag;
    if (name === 'table') return this.#table(tag);
    if (name === 'table-row') return this.#depth === 1 ? this.#tableRow(tag) : undefined;
    if (name === 'null-date') this.#outline.date1904 ||= DATE.exec(written)?.[1] === '1904-01-01';
    else if (name === 'named-range') this.#outline.losses.add(lossOfName(NAME.exec(written)?.[1] ?? ''));
    else if (name === 'database-range') this.#noteFilter(RANGE.exec(written)?.[1]);
    else if (name === 'style') this.#styles.styleTag(tag);
    else if (name === 'table-properties') this.#styles.tableProperties(tag);
    else this.#styles.numberStyleTag(tag);
    return undefined;
  }

  /** The range is like `Data.A1:Data.C9`, or `'My data'.A1:'My data'.C9`. */
  #noteFilter(range = ''): void {
    const sheet = /^\$?('|&apos;|)(.*?)\1\./.exec(range)?.[2];
    if (sheet) this.#outline.filtered.add(structuredClone(decodeXml(sheet)));
  }

  #table({ kind, written }: Tag): Slice | undefined {
    if (kind === 'open' && ++this.#depth === 1) {
      this.#tableTag = written;
      this.#place = { sheetRow: 1, repeats: 0 };
    }
    if (kind !== 'close' || this.#depth === 0 || --this.#depth > 0) return undefined;
    this.#endRow();
    return this.#cut(true);
  }

  #tableRow({ kind, written }: Tag): Slice | undefined {
    if (kind === 'empty') return undefined;
    this.#endRow();
    if (kind === 'close') return this.#waiting.size >= this.#sliceCharacters ? this.#cut(false) : undefined;
    const repeats = Math.max(1, Math.floor(Number(ROW_REPEATS.exec(written)?.[1])) || 1);
    this.#place = { sheetRow: this.#place.sheetRow + this.#place.repeats, repeats };
    this.#row = '';
    return undefined;
  }

  #endRow(): void {
    if (this.#row === undefined) return;
    const { xml, size } = measured(`<table-row>${this.#row}</table-row>`);
    this.#waiting.rows += xml;
    this.#waiting.size += size;
    this.#waiting.places.push(this.#place);
    this.#row = undefined;
  }

  #cut(isLast: boolean): Slice {
    const { rows, places } = this.#waiting;
    this.#waiting = noRows();
    const head = `${this.#outline.date1904 ? '<null-date date-value="1904-01-01"/>' : ''}${this.#tableTag}`;
    return {
      isLast,
      isHidden: this.#styles.hidesTable(this.#tableTag),
      parse: () => ({
        book: parseContent(`<spreadsheet>${this.#styles.usedBy(rows)}${head}${rows}</table></spreadsheet>`),
        placeOf: (index) => places[index],
      }),
    };
  }
}
