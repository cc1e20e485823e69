import { bytesOf, readFully, withOpenFile } from '../../work/file-io.ts';
import { inPlan, type Plan } from '../plan.ts';
import type { ResultRecord } from '../row-record.ts';
import type { Ledger } from './ledger.ts';
import { indexedFile } from './shown-rows.ts';

function placesInOrder(location: string, rows: number[]): number[] {
  const place = new Uint32Array(1);
  return withOpenFile(location, 'r', (descriptor) =>
    rows.map((row) => {
      readFully(descriptor, bytesOf(place), row * place.byteLength);
      return place[0];
    }),
  );
}

/** The result's cells for rows of the source that stay, which must be in ascending order. */
export function resultRows(plan: Plan, result: ResultRecord, ledger: Ledger, rows: number[]): Map<number, string[]> {
  const places = result.order ? placesInOrder(inPlan(plan, result.order), rows) : ledger.keptAbove(rows);
  const byPlace = [...rows.keys()].sort((a, b) => places[a] - places[b]);
  const text = { name: result.content, location: inPlan(plan, result.content), layout: result.layout };
  const found = indexedFile(plan, text, result).read(
    byPlace.map((at) => places[at]),
    (batch, row) => batch.cells(row),
  );
  // A last line that has been emptied, and had no line end, is no longer there to be read.
  return new Map(byPlace.map((at, read) => [rows[at], found[read] ?? ['']]));
}
