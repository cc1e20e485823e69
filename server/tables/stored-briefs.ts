// A long row is put in brief while it is in hand, so that no page has to read it. One file holds the cells as JSON
// arrays, and a second says for each row where they lie.
import fs from 'node:fs';
import type { BriefRow } from '../../shared/brief-rows.ts';
import { readRange } from '../work/file-io.ts';
import { appendNumbers, NumberTable } from '../work/number-table.ts';

/** The row, its sheet row, and the position and the lengths of its two forms. */
const PLACE_NUMBERS = 5;

interface NumberedBrief extends BriefRow {
  /** From 0. */
  row: number;
  sheetRow: number;
}

/** Still as JSON, since an answer is made far sooner by copying that than by parsing it. */
export interface StoredBrief {
  sheetRow: number;
  cells: Buffer;
  before?: Buffer;
}

const placesOf = (location: string): string => `${location}-places`;

/** Rows must come in ascending order. */
export function appendBriefs(location: string, briefs: NumberedBrief[]): void {
  let position = fs.statSync(location, { throwIfNoEntry: false })?.size ?? 0;
  const written: Buffer[] = [];
  const places: number[] = [];
  for (const { row, sheetRow, cells, before } of briefs) {
    const [now, old] = [cells, before].map((form) => Buffer.from(form ? JSON.stringify(form) : ''));
    written.push(now, old);
    places.push(row, sheetRow, position, now.length, old.length);
    position += now.length + old.length;
  }
  fs.appendFileSync(location, Buffer.concat(written), { mode: 0o600 });
  appendNumbers(placesOf(location), places);
}

export function findBrief(location: string, wanted: number): StoredBrief | undefined {
  const [row, sheetRow, position, now, old] = NumberTable.use(placesOf(location), PLACE_NUMBERS, (places) =>
    places.at(places.lastWhere((place) => places.at(place)[0] <= wanted)),
  );
  if (row !== wanted) return undefined;
  const bytes = readRange(location, position, now + old);
  // Previews are not synced, so a power cut may have cut it short. The row itself is still there.
  if (bytes.length === 0 || bytes.length < now + old) return undefined;
  return { sheetRow, cells: bytes.subarray(0, now), before: old > 0 ? bytes.subarray(now) : undefined };
}

/** The rows that have a brief, in order. */
export function* rowsWithBriefs(location: string): Generator<number> {
  for (let place = 0; ; place++) {
    const bytes = readRange(placesOf(location), place * PLACE_NUMBERS * 8, 8);
    if (bytes.length < 8) return;
    yield bytes.readDoubleLE();
  }
}
