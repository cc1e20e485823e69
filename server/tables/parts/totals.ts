import { scanFile, type TextFile } from '../scan-file.ts';
import { NOT_DATA, withoutParts } from './parts.ts';
import { numberIn } from './sample.ts';

export interface Sums {
  /** Of the numbers in each column that was asked for. */
  sums: number[];
  rows: number;
}

/** Adds up columns of a file's data. */
export function sumColumns(file: TextFile, columns: number[], onBatch?: () => void): Sums {
  const found = { sums: columns.map(() => 0), rows: 0 };
  for (const batch of withoutParts(scanFile(file, { tolerant: true }), NOT_DATA)) {
    for (let row = 0; row < batch.count; row++) {
      for (let at = 0; at < columns.length; at++) found.sums[at] += numberIn(batch, row, columns[at]) ?? 0;
    }
    found.rows += batch.count;
    onBatch?.();
  }
  return found;
}

/** As near as adding binary fractions, and rounding to cents, leaves them. */
export const isSameSum = (a: number, b: number): boolean => Math.abs(a - b) < 0.006 + Math.abs(a) * 1e-11;
