import { createRequire } from 'node:module';
import type { ParsingOptions, WorkBook } from '@e965/xlsx';

/** Its type declarations leave out `parse_zip`. */
type SheetJs = typeof import('@e965/xlsx') & { parse_zip(parts: unknown, options: ParsingOptions): WorkBook };

// Only the CommonJS build loads the code pages that old .xls files need.
export const sheetJs: SheetJs = createRequire(import.meta.url)('@e965/xlsx');

/** SheetJS takes this for "true", and would turn month 02 of an .ods into February. */
export const MONTH_AS_NUMBER = ' number:textual="false"';
export const OPTIONS: ParsingOptions = {
  dense: true,
  cellNF: true,
  cellStyles: true,
  cellHTML: false,
  bookVBA: true,
  raw: true,
};
