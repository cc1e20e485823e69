import type { Records } from './records.ts';

const BATCH_BYTES = 32 * 1024;
const HAS_READING_AIDS = 0x04;
const HAS_RUNS = 0x08;

/** Some programs declare more strings than they write. */
function* stringsOfTable(records: Records, start: number): Generator<string[]> {
  if (!records.next(start)) return;
  let left = records.field(4, 4);
  records.skip(8);
  while (left > 0 && records.hasMore()) {
    const strings: string[] = [];
    for (let bytes = 0; bytes < BATCH_BYTES && left > 0 && records.hasMore(); left--) {
      const [length, flags] = [records.integer(2), records.integer(1)];
      const runs = flags & HAS_RUNS ? records.integer(2) : 0;
      const aidBytes = flags & HAS_READING_AIDS ? records.integer(4) : 0;
      strings.push(records.characters(length, flags));
      records.skip(runs * 4 + aidBytes);
      bytes += 3 + length;
    }
    yield strings;
  }
}

/** The strings of the tables at `starts`, as one list. */
export function* sharedStrings(records: Records, starts: number[]): Generator<string[]> {
  for (const start of starts) yield* stringsOfTable(records, start);
}

/** Gives the place in that list of a string that a cell at `position` names. */
export type PlaceString = (index: number, position: number) => number;

/** Excel writes one table. Where another program writes several, a cell means the last one before it. */
export function stringPlacer(records: Records, starts: number[]): PlaceString {
  if (starts.length < 2) return (index) => index;
  let total = 0;
  const tables = starts.map((start) => {
    const first = total;
    for (const { length } of stringsOfTable(records, start)) total += length;
    return { start, first, end: total };
  });
  return (index, position) => {
    const table = tables.findLast(({ start }) => start < position);
    // No string is at `total`, so the cell will count as damage.
    return table && table.first + index < table.end ? table.first + index : total;
  };
}
