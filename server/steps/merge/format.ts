import { SHEET_ENCODING } from '../../tables/cell-values.ts';
import { codecFor } from '../../tables/encodings.ts';
import { type Dialect, type Layout, PLAIN_CSV } from '../../tables/layout.ts';
import { quoted } from '../../tables/quoting.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { Table } from '../../tables/table.ts';
import type { Progress } from '../../work/progress.ts';

/** How a merged file is written. */
export interface Format extends Dialect, Pick<Layout, 'encoding' | 'lineEnd'> {
  hasMark: boolean;
  /** It has shown nothing but ASCII, so it only counts as UTF-8. */
  isAscii: boolean;
}

/** The text does not fit the format, and the merge must start again in this wider one. */
export class NeedsFormat extends Error {
  readonly format: Format;

  constructor(format: Format) {
    super('The merged file needs another format.');
    this.format = format;
  }
}

export const inUtf8 = (format: Format): Format => ({ ...format, encoding: 'utf-8', hasMark: true, isAscii: false });
const withQuotes = (format: Format): Format => ({
  ...format,
  delimiter: format.delimiter || ',',
  quote: '"',
  escape: 'double',
});

/** The cells keep their values beside their text, as in the copy of a sheet. */
export const withValues = (format: Omit<Format, 'hasMark' | 'isAscii'>): Format => ({
  ...format,
  encoding: SHEET_ENCODING,
  hasMark: false,
  isAscii: false,
});

/** For a workbook made of workbooks. */
export const WITH_VALUES: Format = withValues({ ...PLAIN_CSV, lineEnd: '\n' });

export const sameDialect = (a: Dialect, b: Dialect): boolean =>
  a.delimiter === b.delimiter && a.quote === b.quote && a.escape === b.escape && a.skipSpaces === b.skipSpaces;

/** The first file's format, as far as it can hold this many columns. */
export function formatOf(first: Table, width: number, progress: Progress): Format {
  const { layout } = first;
  // The encoding of a file that starts in ASCII shows only further on.
  for (const _ of layout.encodingSettled ? [] : scanFile(first, first)) {
    progress.advance(0);
    if (layout.encodingSettled) break;
  }
  const { delimiter, quote, skipSpaces, encoding, lineEnd, markBytes, encodingSettled } = layout;
  const dialect = { delimiter, quote, skipSpaces, escape: layout.escape };
  const format = { ...dialect, encoding, lineEnd, hasMark: markBytes > 0, isAscii: !encodingSettled };
  if (layout.format === 'workbook') return inUtf8(format);
  return width > 1 && delimiter === '' ? withQuotes(format) : format;
}

export function writtenCell(text: string, format: Format): string {
  const written = quoted(text, format);
  if (written === undefined) throw new NeedsFormat(withQuotes(format));
  return written;
}

/** Half a surrogate pair, which damaged UTF-16 can hold, has no spelling in UTF-8 and becomes U+FFFD there. */
export function encoded(text: string, format: Format): Buffer {
  const bytes = format.encoding === 'utf-8' ? Buffer.from(text) : codecFor(format.encoding).encode(text);
  if (!bytes) throw new NeedsFormat(inUtf8(format));
  return bytes;
}
