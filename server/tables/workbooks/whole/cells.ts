import { columnLetters } from '../writing/sheet-xml.ts';
import { columnOf } from './areas.ts';

/** A cell, cut into no more pieces than are needed to change it. */
export interface CellXml {
  column: number;
  /** As written, but for its `r`. */
  attributes: string;
  /** Its `f` element. */
  formula?: string;
  /** All else that is inside it. */
  value: string;
}

const CELL = /<(?:\w+:)?c(?=[\s/>])([^>]*?)(?:\/>|>([\s\S]*?)<\/(?:\w+:)?c>)/g;
const PLACE = /\sr=["']([A-Za-z]+)\d*["']/;
const FORMULA = /<(?:\w+:)?f(?=[\s/>])[^>]*?(?:\/>|>[\s\S]*?<\/(?:\w+:)?f>)/;
const PLACES = /(<(?:\w+:)?c\s(?:[^>]*?\s)??r=["'][A-Za-z]+)\d+/g;

export const hasFormula = (xml: string): boolean => /<(?:\w+:)?f[\s/>]/.test(xml);

export const rowNumber = (row: string): number | undefined =>
  Number(/^[^>]*?\sr=["'](\d+)/.exec(row)?.[1]) || undefined;

export function cellsIn(row: string): CellXml[] {
  const cells: CellXml[] = [];
  let column = -1;
  for (const [, written, content = ''] of row.matchAll(CELL)) {
    const place = PLACE.exec(written);
    const formula = FORMULA.exec(content)?.[0];
    column = place ? columnOf(place[1]) : column + 1;
    const attributes = place ? written.replace(place[0], '') : written;
    cells.push({ column, attributes, formula, value: formula ? content.replace(formula, '') : content });
  }
  return cells;
}

export const styleOf = (cell?: CellXml): number => Number(/\ss=["'](\d+)/.exec(cell?.attributes ?? '')?.[1] ?? 0);

export const typeOf = ({ attributes }: CellXml): string => /\st=["'](\w+)/.exec(attributes)?.[1] ?? 'n';

/** The content of its `v`. */
export const savedValue = ({ value }: CellXml): string => /<(?:\w+:)?v(?:\s[^>]*)?>([^<]*)/.exec(value)?.[1] ?? '';

/** Its type goes too, since a text without a value would read as an empty text that is up to date. */
export function dropValue(cell: CellXml): void {
  cell.attributes = cell.attributes.replace(/\s(?:t|vm)=["']\w*["']/g, '');
  cell.value = '';
}

export function cellXml({ column, attributes, formula = '', value }: CellXml, row: number, prefix: string): string {
  const start = `<${prefix}c r="${columnLetters(column)}${row}"${attributes}`;
  return formula || value ? `${start}>${formula}${value}</${prefix}c>` : `${start}/>`;
}

/** The row's own tag, with its new number. It may be all of the row. */
export function rowTag(row: string, number: number): string {
  const tag = row.slice(0, row.indexOf('>') + 1);
  const numbered = tag.replace(/\sr=["']\d+["']/, ` r="${number}"`);
  return rowNumber(tag) ? numbered : tag.replace('row', `row r="${number}"`);
}

/** A row whose cells are all as they were, under another number. */
export const renumbered = (row: string, number: number, before: number): string =>
  number === before && rowNumber(row)
    ? row
    : rowTag(row, number) + row.slice(row.indexOf('>') + 1).replace(PLACES, `$01${number}`);
