import { LIMITS } from '../../../shared/limits.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { codecFor } from '../encodings.ts';
import type { Layout, RowPosition } from '../layout.ts';
import { UNCLOSED_QUOTE } from '../scanner.ts';
import { isWorkbook } from '../workbooks/signs.ts';
import { chooseDelimiter } from './delimiter.ts';
import { doubtsAboutTable } from './doubts.ts';
import { HEAD_BYTES, type Head, readHead } from './head.ts';
import { tryAsOrdinary } from './ordinary.ts';
import { isPlainlyTable } from './plain-table.ts';
import { hasBadQuote, holds, tryDelimiter } from './quotes.ts';
import { findTableTop, judgeFirstRow, type TableTop } from './table-top.ts';
import { commonest } from './tally.ts';
import { FILE_START, glimpseOf, NO_DIALECT, type Sample, Trial } from './trial.ts';

export { settleEncoding } from './encoding.ts';

const ENOUGH_ROWS = 12;
/** The head grows this far to find enough rows, and further only to find the first. */
const AMPLE_BYTES = 2 * 1024 * 1024;
const MOST_BYTES = LIMITS.rowBytes + AMPLE_BYTES;

/** The delimiter that a file's name promises, or none. */
function likelyDelimiter(name: string): string {
  if (/\.tsv$/i.test(name)) return '\t';
  if (isWorkbook(name)) return '\t';
  return /\.csv$/i.test(name) ? ',' : '';
}

/** What a sample shows of the rows that follow the lines known to be skipped. */
interface Finding {
  format: Layout['format'];
  trial: Trial;
  top: TableTop;
  /** Where the trial's sample starts, past the mark. */
  start: RowPosition;
  doubts: string[];
}

const textAtStart = ({ bytes, encoding }: Sample, length: number): string =>
  codecFor(encoding).decode(bytes, 0, Math.min(bytes.length, length));

/** Excel takes a first line such as `sep=;` as the delimiter, and does not show it. */
const declaredDelimiter = (sample: Sample): string | undefined =>
  /^"?sep=([^\r\n])"?[,;\t ]*(?:[\r\n]|$)/i.exec(textAtStart(sample, 256))?.[1];

/** A title's quoted cell may span lines, but a title's stray quote must not swallow the table. */
function pastLines(sample: Sample, count: number, delimiter: string, quote: string): RowPosition {
  if (count === 0) return FILE_START;
  const trial = new Trial(sample, { ...NO_DIALECT, delimiter, quote });
  const swallows = quote && trial.rows.some((row) => row < count && hasBadQuote(trial, row));
  return swallows ? pastLines(sample, count, delimiter, '') : trial.positionOf(count);
}

function examine(whole: Sample, name: string, read: Read): Finding {
  const likely = likelyDelimiter(name);
  const declared = read.format === 'lines' ? undefined : declaredDelimiter(whole);
  const delimiter = read.delimiter ?? declared;
  const mustBeTable = read.format !== undefined || likely !== '' || delimiter !== undefined || Boolean(read.quote);
  const titleQuote = mustBeTable && read.format !== 'lines' ? (read.quote ?? '"') : '';
  const start = pastLines(whole, read.skipRows ?? (declared ? 1 : 0), delimiter ?? likely, titleQuote);
  const sample = { ...whole, bytes: whole.bytes.subarray(start.offset) };

  if (read.format !== 'lines') {
    const { trial, doubts } =
      delimiter === undefined
        ? chooseDelimiter(sample, likely, read)
        : { trial: tryDelimiter(sample, delimiter, read), doubts: [] };
    if (mustBeTable || isPlainlyTable(trial)) {
      const top = read.skipRows === undefined ? findTableTop(trial) : judgeFirstRow(trial);
      return { format: read.format ?? 'table', trial, top, start, doubts };
    }
  }
  const top = { row: 0, header: false, isSure: true };
  return { format: 'lines', trial: new Trial(sample, NO_DIALECT), top, start, doubts: [] };
}

/** The finding from the first few lines, for the two kinds of file where the rest could not change it. */
function glanceAt(head: Head, name: string, read: Read): Finding | undefined {
  const { encoding: _, ...given } = read;
  if (Object.values(given).some((value) => value !== undefined)) return undefined;
  const likely = likelyDelimiter(name);
  if (likely) {
    const trial = tryAsOrdinary(head, likely);
    const top = { row: 0, header: true, isSure: true };
    return trial && { format: 'table', trial, top, start: FILE_START, doubts: [] };
  }
  const finding = examine(glimpseOf(head), name, read);
  // Instruments write many lines of settings or comments above a table.
  const mayHoldTable = holds(head, '\t') || finding.trial.isComment(0) || finding.trial.count < ENOUGH_ROWS;
  return finding.format === 'lines' && !mayHoldTable ? finding : undefined;
}

function needsMore({ format, trial, top }: Finding, length: number, read: Read): boolean {
  if (length === MOST_BYTES) return false;
  const isAmongComments = trial.count > 0 && trial.isComment(trial.rows[0]);
  if (length < AMPLE_BYTES) return trial.rows.length < ENOUGH_ROWS || (isAmongComments && format !== 'lines');
  return trial.count <= top.row && (format !== 'lines' || Boolean(read.header || read.skipRows));
}

function firstLineEnd({ batch, count }: Trial): string {
  return (count > 0 && batch.decode(batch.contentEnd(0), batch.ends[0])) || '\n';
}

function layoutOf(head: Head, finding: Finding, read: Read): Layout {
  const { format, trial, top, start } = finding;
  // A header that never ends is left to the scanner, which says what is wrong with it.
  const isWhole = top.row < trial.count && !(trial.batch.flags[top.row] & UNCLOSED_QUOTE);
  const header = read.header ?? (top.header && isWhole);
  const columns =
    header && isWhole && (format === 'lines' || !trial.isBlank(top.row)) ? trial.batch.cells(top.row) : [];
  const data = trial.positionOf(top.row + (columns.length > 0 ? 1 : 0));
  const usualWidth = (): number | undefined =>
    commonest(trial.rows.filter((row) => row >= top.row).map((row) => trial.widthOf(row)));
  const hiddenRows = start.offset > 0 && format !== 'lines' && declaredDelimiter(head) ? 1 : 0;
  return {
    format,
    encoding: head.encoding,
    encodingSettled: head.encodingSettled,
    markBytes: head.markBytes,
    ...trial.dialect,
    header,
    skipRows: read.skipRows ?? start.sheetRow - 1 + top.row,
    columns,
    width: columns.length || (usualWidth() ?? 1),
    lineEnd: /\r\n?|\n/.exec(textAtStart(head, start.offset))?.[0] ?? firstLineEnd(trial),
    headerStart: head.markBytes + start.offset + trial.positionOf(top.row).offset,
    dataStart: {
      offset: head.markBytes + start.offset + data.offset,
      line: start.line + data.line - 1,
      sheetRow: start.sheetRow + data.sheetRow - 1 - hiddenRows,
    },
    doubts: [...head.doubts, ...finding.doubts, ...(format === 'lines' ? [] : doubtsAboutTable(trial, top, read))],
  };
}

/** Finds how a text file is to be read. Fields of `read` win over anything found; `name` gives the extension. */
export function detectLayout(location: string, name: string, read: Read): Layout {
  try {
    for (let length = HEAD_BYTES; ; length = Math.min(length * 8, MOST_BYTES)) {
      const head = readHead(location, name, read.encoding, length);
      const glanced = glanceAt(head, name, read);
      if (glanced) return layoutOf(head, glanced, read);
      const finding = examine(head, name, read);
      if (head.isWhole || !needsMore(finding, length, read)) return layoutOf(head, finding, read);
    }
  } catch (error) {
    throw diskProblem(error, name, 'read');
  }
}
