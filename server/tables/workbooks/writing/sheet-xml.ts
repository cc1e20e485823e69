import { LIMITS } from '../../../../shared/limits.ts';
import type { Refuse } from '../refusals.ts';
import type { Cell, Row, SheetDetails } from '../workbook.ts';

export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const SHEET_END = '</sheetData></worksheet>';

/** Stands for the row's number in `rowTemplate`. No text can hold it, since it is escaped there. */
const ROW_NUMBER = '\0';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold these
const NEEDS_ESCAPE = /[&<>"\0-\x08\x0b-\x1f\ufffe\uffff\p{Surrogate}]|_(?=x[\da-fA-F]{4})/gu;

/** Excel writes what XML cannot hold as `_x0001_`, so text that looks like that has its `_` escaped too. */
export function escapeXml(text: string): string {
  return text.replace(
    NEEDS_ESCAPE,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** From 0. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

function cellXml({ column, type, value, style }: Cell, rowNumber: string): string {
  const start = `<c r="${columnLetters(column)}${rowNumber}"${style ? ` s="${style}"` : ''}`;
  if (value === '') return style ? `${start}/>` : '';
  if (type === 'text') {
    const keepSpaces = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : '';
    return `${start} t="inlineStr"><is><t${keepSpaces}>${escapeXml(value)}</t></is></c>`;
  }
  if (type === 'number') return `${start}><v>${value}</v></c>`;
  return `${start} t="${type === 'boolean' ? 'b' : 'e'}"><v>${escapeXml(value)}</v></c>`;
}

/** `refuse` makes the error for a row that has more of something than Excel can hold. */
export function rowXml({ sheetRow, cells, height }: Row, refuse: Refuse, rowNumber: string = String(sheetRow)): string {
  if (sheetRow > LIMITS.excelRows) throw refuse('more rows', LIMITS.excelRows);
  let xml = `<row r="${rowNumber}"${height ? ` ht="${height}" customHeight="1"` : ''}>`;
  for (const cell of cells) {
    if (cell.column >= LIMITS.excelColumns) throw refuse('more columns', LIMITS.excelColumns);
    if (cell.value.length > LIMITS.excelCellCharacters) {
      throw refuse(`more characters in cell ${columnLetters(cell.column)}${sheetRow}`, LIMITS.excelCellCharacters);
    }
    xml += cellXml(cell, rowNumber);
  }
  return `${xml}</row>`;
}

/** A row's XML, for `placeRow` once its place in the result is known. */
export const rowTemplate = (row: Row, refuse: Refuse): string => rowXml(row, refuse, ROW_NUMBER);

export const placeRow = (template: string, sheetRow: number): string =>
  template.replaceAll(ROW_NUMBER, String(sheetRow));

export function sheetStart({ columns, frozen }: Omit<SheetDetails, 'losses'>): string {
  const ranges = columns.map(
    ({ first, last, width, hidden, style }) =>
      `<col min="${first}" max="${last}" width="${width}" customWidth="1"${hidden ? ' hidden="1"' : ''}${style ? ` style="${style}"` : ''}/>`,
  );
  const views = `<sheetViews><sheetView workbookViewId="0">${frozen ? paneXml(frozen) : ''}</sheetView></sheetViews>`;
  return `<worksheet xmlns="${MAIN_NAMESPACE}">${views}${ranges.length > 0 ? `<cols>${ranges.join('')}</cols>` : ''}<sheetData>`;
}

function paneXml({ rows, columns }: { rows: number; columns: number }): string {
  if (!(rows >= 0 && columns >= 0 && rows + columns > 0 && columns < LIMITS.excelColumns)) return '';
  const splits = `${columns ? ` xSplit="${columns}"` : ''}${rows ? ` ySplit="${rows}"` : ''}`;
  const active = `${rows ? 'bottom' : 'top'}${columns ? 'Right' : 'Left'}`;
  return `<pane${splits} topLeftCell="${columnLetters(columns)}${rows + 1}" activePane="${active}" state="frozen"/>`;
}
