import fs from 'node:fs';
import { isRemoval } from '../../engine/marks.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { bytesOf, readFully, withOpenFile } from '../../work/file-io.ts';
import { inPlan, type Plan } from '../plan.ts';
import type { ResultRecord } from '../row-record.ts';
import type { Ledger } from './ledger.ts';
import { indexedFile } from './shown-rows.ts';

const WINDOW_ROWS = 1 << 16;

function placesInOrder(location: string, rows: number[]): number[] {
  const place = new Uint32Array(1);
  return withOpenFile(location, 'r', (descriptor) =>
    rows.map((row) => {
      readFully(descriptor, bytesOf(place), row * place.byteLength);
      return place[0];
    }),
  );
}

export const resultText = (plan: Plan, { content, layout, parts }: ResultRecord): TextFile => ({
  name: content,
  location: inPlan(plan, content),
  layout,
  parts,
});

/** The rows of the source that these rows of the result come from. */
export function sourceRowsOf(plan: Plan, { order }: ResultRecord, ledger: Ledger, places: number[]): number[] {
  if (!order) return places.flatMap((place) => ledger.page('kept', place, 1).map(({ row }) => row));
  const location = inPlan(plan, order);
  const wanted = new Set(places);
  const rows: number[] = [];
  const count = wanted.size > 0 ? fs.statSync(location).size / 4 : 0;
  withOpenFile(location, 'r', (descriptor) => {
    for (let start = 0; start < count; start += WINDOW_ROWS) {
      const window = new Uint32Array(Math.min(WINDOW_ROWS, count - start));
      const marks = ledger.marks(start, window.length);
      readFully(descriptor, bytesOf(window), start * 4);
      window.forEach((place, at) => void (wanted.has(place) && !isRemoval(marks[at * 2]) && rows.push(start + at)));
    }
  });
  return rows;
}

/** The result's cells for rows of the source that stay, which must be in ascending order. */
export function resultRows(plan: Plan, result: ResultRecord, ledger: Ledger, rows: number[]): Map<number, string[]> {
  const places = result.order ? placesInOrder(inPlan(plan, result.order), rows) : ledger.keptAbove(rows);
  const byPlace = [...rows.keys()].sort((a, b) => places[a] - places[b]);
  const found = indexedFile(plan, resultText(plan, result), result).read(
    byPlace.map((at) => places[at]),
    (batch, row) => batch.cells(row),
  );
  // A last line that has been emptied, and had no line end, is no longer there to be read.
  return new Map(byPlace.map((at, read) => [rows[at], found[read] ?? ['']]));
}
