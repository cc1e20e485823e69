// A CSV that was opened in an Excel which expects another delimiter, and saved again, has each row in one quoted cell.
// Such a file is read through a copy without the wrapping, and its result is wrapped again.

import { readRange } from '../work/file-io.ts';
import { writeFile } from '../work/file-writer.ts';
import type { Progress } from '../work/progress.ts';
import { judgeFirstRow } from './detect/table-top.ts';
import { NO_DIALECT, Trial } from './detect/trial.ts';
import type { Layout } from './layout.ts';
import type { RowBatch } from './row-batch.ts';
import { batchesFromTop, type TextFile } from './scan-file.ts';
import { STRAY_QUOTE } from './scanner.ts';

const FEWEST_CELLS = 3;
const WRAPPING = { ...NO_DIALECT, quote: '"' };

const asOneColumn = (file: TextFile): TextFile => ({
  ...file,
  layout: { ...file.layout, ...WRAPPING, format: 'table' },
});

const isWrapped = (batch: RowBatch, row: number): boolean =>
  batch.cellOpening(row, 0).isQuoted && !(batch.flags[row] & STRAY_QUOTE);

/** Whether all the first rows are wrapped, and hold as many cells as a plain header. */
export function looksWrapped(file: TextFile): boolean {
  if (file.layout.format !== 'table' || file.layout.width > 1 || !file.layout.quote) return false;
  const [batch] = batchesFromTop(asOneColumn(file));
  const rows = Array.from({ length: batch?.count ?? 0 }, (_, row) => row);
  if (rows.length < 2 || !rows.every((row) => isWrapped(batch, row))) return false;
  const bytes = Buffer.from(rows.map((row) => batch.cell(row, 0)).join('\n'));
  return [...',;\t|'].some((delimiter) => {
    const trial = new Trial({ bytes, encoding: 'utf-8', isWhole: true }, { ...WRAPPING, delimiter });
    if (trial.width < FEWEST_CELLS || trial.evenness < 1) return false;
    const { header, isSure } = judgeFirstRow(trial);
    return header && isSure;
  });
}

/** Where a quote is one byte, rows pass through as Latin-1, which keeps even bytes that are not valid. */
async function copyRows(
  file: TextFile,
  target: string,
  progress: Progress,
  change: (written: string, batch: RowBatch, row: number) => string,
  mostRows = Infinity,
): Promise<boolean> {
  let isCutShort = false;
  await writeFile(target, (writer) => {
    writer.write(readRange(file.location, 0, file.layout.markBytes));
    for (const batch of batchesFromTop(file)) {
      isCutShort = batch.position >= mostRows;
      if (isCutShort) break;
      const { codec, starts, count, byteLength } = batch;
      const isWide = codec.unitBytes > 1;
      const slice = (start: number, end: number): string =>
        isWide ? batch.decode(start, end) : batch.bytes.toString('latin1', start, end);
      let [text, copied] = ['', 0];
      for (let row = 0; row < count; row++) {
        text += slice(copied, starts[row]) + change(slice(starts[row], batch.contentEnd(row)), batch, row);
        copied = batch.contentEnd(row);
      }
      text += slice(copied, byteLength / codec.unitBytes);
      writer.write(isWide ? (codec.encode(text) as Buffer) : Buffer.from(text, 'latin1'));
      progress.advance(0);
    }
  });
  return isCutShort;
}

/** Returns whether it stopped, some way past `mostRows`, before the end. */
export const unwrapRows = (file: TextFile, target: string, progress: Progress, mostRows?: number): Promise<boolean> =>
  copyRows(
    asOneColumn(file),
    target,
    progress,
    (written, batch, row) =>
      isWrapped(batch, row) && written.endsWith('"') ? written.slice(1, -1).replaceAll('""', '"') : written,
    mostRows,
  );

export async function wrapRows(file: TextFile, target: string, progress: Progress): Promise<void> {
  await copyRows(file, target, progress, (written) => `"${written.replaceAll('"', '""')}"`);
}

/** The rows are read from a copy, and not from the file itself. */
export const isReadFromCopy = ({ format, unwrap }: Layout): boolean => format === 'workbook' || unwrap === true;
