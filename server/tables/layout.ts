import { type Reading, readingSchema } from '../../shared/api/sources.ts';
import type { Header } from '../../shared/columns/header.ts';
import { SHEET_ENCODING } from './cell-values.ts';

/** How cells are written. An empty `delimiter` means one column, and an empty `quote` no quoting. */
export type Dialect = Pick<Reading, 'delimiter' | 'quote' | 'escape' | 'skipSpaces'>;

/** The CSV that Tidybatch itself writes. */
export const PLAIN_CSV = {
  format: 'table',
  encoding: 'utf-8',
  delimiter: ',',
  quote: '"',
  escape: 'double',
  skipSpaces: false,
} as const;

/** Where a row starts. */
export interface RowPosition {
  /** In bytes. */
  offset: number;
  /** The line in the file, from 1. */
  line: number;
  /** The number that Excel shows. It counts blank and title lines, but not a `sep=` line. */
  sheetRow: number;
}

/** All that is needed to read a text file's rows. A workbook's sheet is read through a CSV copy of it. */
export interface Layout extends Reading, Header {
  /** False while only ASCII has been seen, and `encoding` is `utf-8` for want of evidence. */
  encodingSettled: boolean;
  /** The length of the byte-order mark, or 0. */
  markBytes: number;
  /** The file's first line end, or `\n`. */
  lineEnd: string;
  /** Just past the mark and the title lines. Not in plans before format 4. */
  headerStart?: number;
  /** Those of the workbooks that its cells come from. */
  numberFormats?: (string | number)[];
  /** Just past the mark, the title lines and the header. */
  dataStart: RowPosition;
}

const READING_FIELDS = readingSchema.keyof().options;

/** The part of a layout that people and scripts are shown. */
export function readingOf(layout: Layout): Reading {
  const reading = Object.fromEntries(READING_FIELDS.map((field) => [field, layout[field]])) as Reading;
  return layout.encoding === SHEET_ENCODING ? { ...reading, encoding: 'utf-8' } : reading;
}
