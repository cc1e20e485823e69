import { setImmediate } from 'node:timers/promises';
import { readRange } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import { NOT_DATA, type Part, PartFilter } from './parts/parts.ts';
import type { RowBatch } from './row-batch.ts';
import { type ScanOptions, scanFile, type TextFile } from './scan-file.ts';
import type { Survey } from './survey.ts';

/** For each row of a draft: its row, sheet row and line in the source. */
export const ORIGIN_WORDS = 3;

/** A file's rows as they stand at some step: the source itself, or a draft that an earlier step wrote. */
export interface Table extends TextFile, Pick<ScanOptions, 'until' | 'rowBreaks' | 'tolerant'> {
  bytes: number;
  /** A draft's file of origins. */
  origins?: string;
  /** Learns about the source while the first step reads it. */
  survey?: Survey;
  /** Those that a pass leaves out. */
  hiddenParts?: Part[];
}

function restoreOrigins(batch: RowBatch, location: string): void {
  const bytes = readRange(location, batch.position * ORIGIN_WORDS * 4, batch.count * ORIGIN_WORDS * 4);
  const origins = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  for (let row = 0; row < batch.count; row++) {
    batch.rows[row] = origins[row * ORIGIN_WORDS];
    batch.sheetRows[row] = origins[row * ORIGIN_WORDS + 1];
    batch.lines[row] = origins[row * ORIGIN_WORDS + 2];
  }
}

/** One pass over a table. It advances `progress` by the table's bytes. See `FastScanner` for `wantedCells`. */
export async function* batchesOf(table: Table, progress: Progress, wantedCells?: number): AsyncGenerator<RowBatch> {
  const filter = new PartFilter(table.hiddenParts);
  for (const batch of scanFile(table, { ...table, wantedCells })) {
    table.survey?.observe(batch);
    if (table.origins) restoreOrigins(batch, table.origins);
    progress.advance(batch.byteLength);
    for (const shown of filter.show(batch)) yield shown;
    // Lets finished writes hand their buffers back.
    if (batch.offset + batch.byteLength < table.bytes) await setImmediate();
  }
  table.survey?.finish();
}

export const dataOf = (table: Table): Table => ({ ...table, hiddenParts: NOT_DATA });

/** Where the data begins: past the header, and past any further rows of it. */
export const dataOffset = ({ parts, layout }: TextFile): number => parts?.data ?? layout.dataStart.offset;

/** The sheet rows, in the source, of the rows between the header and the data. */
export function furtherHeaderRows(table: Table): number[] {
  const sheetRows: number[] = [];
  for (const batch of table.parts?.data ? scanFile(table, { until: table.parts.data }) : []) {
    if (table.origins) restoreOrigins(batch, table.origins);
    for (let row = 0; row < batch.count; row++) sheetRows.push(batch.sheetRows[row]);
  }
  return sheetRows;
}

export async function countRows(table: Table, progress: Progress): Promise<number> {
  let rows = 0;
  for await (const batch of batchesOf(table, progress, 0)) rows += batch.count;
  return rows;
}
