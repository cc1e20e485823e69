import type { Read } from '../../../shared/recipe/read.ts';
import type { OpenedTable } from '../open-table.ts';
import type { RowBatch } from '../row-batch.ts';
import { scanFile } from '../scan-file.ts';
import { STRAY_QUOTE, UNCLOSED_QUOTE } from '../scanner.ts';
import { findFooter } from './footer-rows.ts';
import { furtherHeaderCount } from './header-rows.ts';
import { sumColumns } from './totals.ts';

const SAMPLE_BYTES = [16 * 1024, 512 * 1024];
const ENOUGH_ROWS = 12;
/** A total that only its sum can prove is looked for in files up to this size. */
const MOST_SUMMED_BYTES = 32 * 2 ** 20;
/** A sample of a file's end may begin within a quoted cell, so its first rows can be wrong. */
const UNSURE_ROWS = 2;

/** Some whole rows at one end of the table. Looking leaves its encoding open, as it was. */
function sampleAt(end: 'top' | 'bottom', { name, location, layout, bytes }: OpenedTable): RowBatch | undefined {
  let batch: RowBatch | undefined;
  for (const chunkBytes of SAMPLE_BYTES) {
    const offset = Math.max(layout.dataStart.offset, end === 'top' ? 0 : bytes - (bytes % 2) - chunkBytes + 2);
    const from = { ...layout.dataStart, offset, row: 0 };
    const until = offset + chunkBytes;
    [batch] = scanFile({ name, location, layout: { ...layout } }, { from, until, chunkBytes, tolerant: true });
    if ((batch?.count ?? 0) >= ENOUGH_ROWS || bytes - layout.dataStart.offset < chunkBytes - 2) break;
  }
  return batch;
}

const startOf = (batch: RowBatch, row: number): number => batch.offset + batch.starts[row] * batch.codec.unitBytes;
const holdsAll = (batch: RowBatch, { layout, bytes }: OpenedTable): boolean =>
  batch.offset === layout.dataStart.offset && batch.offset + batch.byteLength === bytes;

/** The first row of a sample from which it is surely cut into rows as the whole file will be. */
function firstSureRow(batch: RowBatch, table: OpenedTable): number {
  if (batch.offset + batch.byteLength < table.bytes || batch.flags[batch.count - 1] & UNCLOSED_QUOTE)
    return batch.count;
  if (holdsAll(batch, table)) return 0;
  for (let row = UNSURE_ROWS; row < batch.count; row++) {
    const isSound = batch.cellCount(row) === table.layout.width && !(batch.flags[row] & STRAY_QUOTE);
    if (isSound) return row;
  }
  return batch.count;
}

/** Where a row starts, and how many of the `rows` that were asked for there are. Negative `rows` count from the end. */
function seek(
  table: OpenedTable,
  rows: number,
  offset = table.layout.dataStart.offset,
): { offset: number; rows: number } {
  const from = { ...table.layout.dataStart, offset, row: 0 };
  const starts: number[] = [];
  for (const batch of scanFile(table, { from, tolerant: true, wantedCells: 0 })) {
    for (let row = rows < 0 ? Math.max(0, batch.count + rows) : 0; row < batch.count; row++)
      starts.push(startOf(batch, row));
    if (rows >= 0 && starts.length > rows) return { offset: starts[rows], rows };
    if (rows < 0) starts.splice(0, starts.length + rows);
  }
  return { offset: (rows < 0 ? starts[0] : undefined) ?? table.bytes, rows: starts.length };
}

function footerOf(
  table: OpenedTable,
  top: RowBatch | undefined,
  given: number | undefined,
): { rows: number; offset?: number; doubtful?: string } {
  const { layout, bytes, isCutShort } = table;
  if (isCutShort || given === 0 || (given === undefined && layout.width < 2)) return { rows: 0 };
  const batch = top && holdsAll(top, table) ? top : sampleAt('bottom', table);
  const first = batch ? firstSureRow(batch, table) : 0;
  if (given !== undefined) {
    return batch && batch.count - given > first
      ? { rows: given, offset: startOf(batch, batch.count - given) }
      : seek(table, -given);
  }
  if (!batch) return { rows: 0 };
  const found = findFooter(
    batch,
    first,
    (footer, columns) => (bytes > MOST_SUMMED_BYTES ? undefined : sumColumns({ ...table, parts: { footer } }, columns)),
    table,
  );
  return found.rows > 0 ? { ...found, offset: startOf(batch, batch.count - found.rows) } : found;
}

/** The table with its further header rows and its footer, as `read` gives them or as plain evidence shows them. */
export function withParts<Opened extends OpenedTable>(table: Opened, read: Read): Opened {
  const { layout } = table;
  const top = layout.width > 1 ? sampleAt('top', table) : undefined;
  let footer = footerOf(table, top, read.footerRows);
  const dataRows = top ? top.count - (holdsAll(top, table) ? footer.rows : 0) : 0;
  const found = (): number => (top ? furtherHeaderCount(top, dataRows) : 0);
  const further = !layout.header ? 0 : read.headerRows === undefined ? found() : read.headerRows - 1;
  const header = further > 0 ? seek(table, further) : undefined;
  if (header && footer.rows > 0 && (footer.offset as number) < header.offset)
    footer = seek(table, -footer.rows, header.offset);

  layout.headerRows = Number(layout.header) + (header?.rows ?? 0);
  layout.footerRows = table.isCutShort ? undefined : footer.rows;
  if (footer.doubtful) {
    layout.doubts = [
      ...layout.doubts,
      `The row “${footer.doubtful}” at the end is read as data, but it could be a total.`,
    ];
  }
  if (!header && footer.offset === undefined) return table;
  return {
    ...table,
    parts: { data: header?.offset, footer: footer.offset },
  };
}
