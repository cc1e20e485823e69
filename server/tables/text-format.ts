import { ProblemError } from '../../shared/problems.ts';
import type { Write } from '../../shared/recipe/write.ts';
import { writeFile } from '../work/file-writer.ts';
import type { Progress } from '../work/progress.ts';
import { SHEET_ENCODING } from './cell-values.ts';
import { codecFor } from './encodings.ts';
import type { Dialect, Layout } from './layout.ts';
import { quoted } from './quoting.ts';
import { asText } from './report-writer.ts';
import type { RowBatch } from './row-batch.ts';
import { scanFile, type TextFile } from './scan-file.ts';

const MARK = '\uFEFF';

export type TextFormat = Dialect & Pick<Layout, 'encoding' | 'lineEnd' | 'markBytes'>;

/** Counts the text cells of a workbook that get a `'`, since a spreadsheet would run them once they are in a CSV. */
export interface Guard {
  cells: number;
}

function guardedCells(batch: RowBatch, row: number, guard: Guard | undefined): string[] {
  if (!guard || batch.codec.name !== SHEET_ENCODING) return batch.cells(row);
  return batch.cells(row).map((cell, column) => {
    const text = batch.value(row, column) ? cell : asText(cell);
    if (text !== cell) guard.cells++;
    return text;
  });
}

/** What is not asked for stays as it was. A workbook has no such format, and gets the one that Excel opens rightly. */
export function formatFor(layout: Layout, write: Write): TextFormat {
  const isWorkbook = layout.encoding === SHEET_ENCODING;
  const codec = codecFor(write.encoding ?? (isWorkbook ? 'utf-8' : layout.encoding));
  const hadMark = isWorkbook || layout.markBytes > 0 || codec.name !== layout.encoding;
  const hasMark = codec.name === 'utf-8' ? (write.mark ?? hadMark) : codec.name.startsWith('utf-16');
  const delimiter = layout.format === 'lines' ? '' : (write.delimiter ?? layout.delimiter);
  return {
    delimiter,
    quote: layout.format === 'lines' ? '' : '"',
    escape: 'double',
    skipSpaces: false,
    encoding: codec.name,
    lineEnd: write.lineEnd ?? (layout.format === 'workbook' ? '\r\n' : layout.lineEnd),
    markBytes: hasMark ? (codec.encode(MARK) as Buffer).length : 0,
  };
}

export const markIn = ({ encoding, markBytes }: TextFormat): Buffer =>
  markBytes > 0 ? (codecFor(encoding).encode(MARK) as Buffer) : Buffer.alloc(0);

/** In a table, a row of one empty cell would become a blank line, which is no row. */
const lineOf = (cells: string[], format: TextFormat): string =>
  (cells.map((cell) => quoted(cell, format)).join(format.delimiter) || format.quote.repeat(2)) + format.lineEnd;

function refusal(name: string, batch: RowBatch, row: number, encoding: string): ProblemError | undefined {
  const line = batch.lines[row];
  for (const [column, cell] of batch.cells(row).entries()) {
    if (cell.includes('\uFFFD') && batch.damagedCell(row, column)) {
      const message = `Line ${line} of ${name} has damaged characters, which would be lost. Mend them, or read it with another encoding.`;
      return new ProblemError('cannot-encode', message, line);
    }
    const letter = [...cell].find((each) => !codecFor(encoding).encode(each));
    if (letter === undefined) continue;
    const message = `Line ${line} of ${name} has “${letter}”, which ${encoding} cannot hold. Save it as UTF-8, or replace that letter first.`;
    return new ProblemError('cannot-encode', message, line);
  }
  return undefined;
}

/** The rows of a batch from `first` up to `end`, in another format. It refuses to lose a letter. */
export function rowsIn(
  format: TextFormat,
  name: string,
  batch: RowBatch,
  guard?: Guard,
  first = 0,
  end = batch.count,
): Buffer {
  let text = '';
  for (let row = first; row < end; row++) text += lineOf(guardedCells(batch, row, guard), format);
  const bytes = codecFor(format.encoding).encode(text);
  for (let row = first; row < end && (!bytes || text.includes('\uFFFD')); row++) {
    const problem = refusal(name, batch, row, format.encoding);
    if (problem) throw problem;
  }
  return bytes as Buffer;
}

/** The title lines, if they are wanted, and then the header. A `sep=` line would name the old separator. */
export function topIn(format: TextFormat, file: TextFile, withTitles: boolean, guard?: Guard): Buffer[] {
  const { markBytes, dataStart, header } = file.layout;
  const from = { offset: markBytes, line: 1, sheetRow: 1, row: 0 };
  const rows: Buffer[] = [];
  for (const batch of scanFile(file, {
    from,
    until: dataStart.offset,
    rowBreaks: [dataStart.offset],
    tolerant: true,
  })) {
    for (let row = 0; row < batch.count; row++) {
      if (batch.position + row === 0 && file.layout.skipRows > 0 && /^sep=/i.test(batch.cell(0, 0))) continue;
      rows.push(rowsIn(format, file.name, batch, guard, row, row + 1));
    }
  }
  return withTitles ? rows : rows.slice(header ? -1 : rows.length);
}

/** Writes a whole table in another format. */
export async function writeAs(
  target: string,
  file: TextFile,
  write: Write,
  progress: Progress,
  guard?: Guard,
): Promise<void> {
  const format = formatFor(file.layout, write);
  await writeFile(target, (writer) => {
    writer.write(Buffer.concat([markIn(format), ...topIn(format, file, true, guard)]));
    for (const batch of scanFile(file, { tolerant: true })) {
      progress.advance(0);
      writer.write(rowsIn(format, file.name, batch, guard));
    }
  });
}
