// A long row is put in brief while it is in hand, so that no page has to read it. A file holds a line of JSON for each,
// and a second one each line's row and position.
import fs from 'node:fs';
import type { BriefRow } from '../../shared/brief-rows.ts';
import { readRange } from '../work/file-io.ts';
import { appendNumbers, NumberTable } from '../work/number-table.ts';

const PLACE_NUMBERS = 3;

export interface StoredBrief extends BriefRow {
  /** From 0. */
  row: number;
  sheetRow: number;
}

const placesOf = (location: string): string => `${location}-places`;

/** Rows must come in ascending order. */
export function appendBriefs(location: string, briefs: StoredBrief[]): void {
  const lines = briefs.map((brief) => Buffer.from(`${JSON.stringify(brief)}\n`));
  let end = fs.statSync(location, { throwIfNoEntry: false })?.size ?? 0;
  const places = lines.flatMap(({ length }, at) => {
    end += length;
    return [briefs[at].row, end - length, length];
  });
  fs.appendFileSync(location, Buffer.concat(lines), { mode: 0o600 });
  appendNumbers(placesOf(location), places);
}

export function findBrief(location: string, wanted: number): StoredBrief | undefined {
  return NumberTable.use(placesOf(location), PLACE_NUMBERS, (places) => {
    const [row, position, length] = places.at(places.lastWhere((place) => places.at(place)[0] <= wanted));
    return row === wanted ? JSON.parse(readRange(location, position, length).toString()) : undefined;
  });
}

/** The rows that have a brief, in order. */
export function* rowsWithBriefs(location: string): Generator<number> {
  for (let place = 0; ; place++) {
    const bytes = readRange(placesOf(location), place * PLACE_NUMBERS * 8, 8);
    if (bytes.length < 8) return;
    yield bytes.readDoubleLE();
  }
}
