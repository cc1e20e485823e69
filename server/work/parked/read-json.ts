import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { readFully } from '../file-io.ts';
import { markOf, versionOf } from './marks.ts';
import { type FoundRun, RunFinder } from './run-finder.ts';

/** JSON of up to this size is simply parsed. */
export const SHORT_JSON_BYTES = 16 * 1024;
const CHUNK_BYTES = 256 * 1024;
/** The fields of a recipe that hold a list, or a text for each file. Whatever reads one does so through `unparked`. */
export const LONG_FIELDS = ['values', 'paths', 'except'];
const FIELD = /[{,]\s*"(\w+)"\s*:\s*$/;
const FIELD_BYTES = 64;

type ReadBytes = (start: number, end: number) => Buffer;

/** Anything else stays in the text, for the recipe's schema to complain of. */
function isParkable({ array, start, end }: FoundRun, read: ReadBytes): boolean {
  const field = FIELD.exec(read(Math.max(0, array - FIELD_BYTES), array).toString())?.[1];
  if (!field || !LONG_FIELDS.includes(field)) return false;
  try {
    const bytes = read(start, end);
    const items: unknown[] = JSON.parse(`[${bytes}]`);
    const isText = (item: unknown): boolean => typeof item === 'string' && (item !== '' || field === 'values');
    return isUtf8(bytes) && items.length > 0 && items.every(isText);
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** An array with a fault stays whole, so that the message gives the right entry's number. */
async function parkableRuns(size: number, read: ReadBytes): Promise<FoundRun[]> {
  const finder = new RunFinder();
  const runs: FoundRun[] = [];
  const whole = new Set<number>();
  for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
    for (const run of finder.runsIn(read(offset, Math.min(offset + CHUNK_BYTES, size)))) {
      if (!whole.has(run.array) && isParkable(run, read)) runs.push(run);
      else whole.add(run.array);
    }
    await letOthersRun();
  }
  return runs.filter((run) => !whole.has(run.array));
}

/** The text of a JSON file that holds a recipe, with marks for its long lists. They are good while the file stays as it is. */
export async function readParkedJson(location: string): Promise<string> {
  const descriptor = fs.openSync(location, 'r');
  const read: ReadBytes = (start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readFully(descriptor, bytes, start));
  };
  try {
    const stats = fs.fstatSync(descriptor);
    let text = '';
    let done = 0;
    for (const { start, end } of stats.size > SHORT_JSON_BYTES ? await parkableRuns(stats.size, read) : []) {
      text += `${read(done, start)}"${markOf({ location, version: versionOf(stats), start, end })}"`;
      done = end;
    }
    return text + read(done, stats.size).toString();
  } finally {
    fs.closeSync(descriptor);
  }
}
