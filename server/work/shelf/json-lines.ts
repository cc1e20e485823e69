import fs from 'node:fs';
import { LineReader, LineWriter, readingFile } from './lines.ts';

/** Adds lines to a private file, which it makes if need be. */
export const appendingTo = (location: string): LineWriter =>
  new LineWriter((bytes) => fs.appendFileSync(location, bytes, { mode: 0o600 }));

/** Adds a line of JSON for each item, and returns how many there were. */
export function appendJsonLines(location: string, items: Iterable<unknown>): number {
  const writer = appendingTo(location);
  let count = 0;
  for (const item of items) {
    writer.add(JSON.stringify(item));
    count++;
  }
  writer.flush();
  return count;
}

export function* readJsonLines<Item>(location: string): Generator<Item> {
  for (const line of new LineReader(readingFile(location)).linesFrom(0)) yield JSON.parse(line);
}
