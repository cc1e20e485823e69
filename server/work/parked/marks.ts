// A long list in a recipe or an answer stays in a JSON file. In memory, each run of its items is one string: a mark.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { ProblemError } from '../../../shared/problems.ts';
import { diskProblem } from '../disk-problems.ts';
import { readFully, withOpenFile } from '../file-io.ts';

const PIECE_BYTES = 64 * 1024;
/** Threads inherit it and no answer shows it, so nobody's text can pass for a mark. */
const SECRET = (getEnvironmentData('parked') as string | undefined) ?? randomUUID();
setEnvironmentData('parked', SECRET);
const QUOTED_MARK = new RegExp(`"(${SECRET}[\\w-]+)"(?:: ?(?:""|\\{\\}))?`);

/** The fields of a recipe that hold a list, or something for each file. Read one only through `unparked…`. */
export const LONG_FIELDS = ['values', 'paths', 'except', 'skip', 'names', 'readByFile'] as const;
export type LongField = (typeof LONG_FIELDS)[number];

/** Items of an array or members of an object, with the commas between them. */
export interface Run {
  location: string;
  /** Where the file may be replaced under its readers, its `versionOf`. */
  version?: string;
  start: number;
  end: number;
}

export const versionOf = ({ ino, size, mtimeMs }: fs.Stats): string => `${ino} ${size} ${mtimeMs}`;
export const markOf = (run: Run): string => SECRET + Buffer.from(JSON.stringify(run)).toString('base64url');
/** In an object the mark is a key, and `blank` its value: `""` or `{}`. */
export const markedJson = (run: Run, blank?: string): string => `"${markOf(run)}"${blank ? `:${blank}` : ''}`;
export const hasMarks = (text: string): boolean => text.includes(SECRET);
const runOf = (mark: string): Run => JSON.parse(Buffer.from(mark.slice(SECRET.length), 'base64url').toString());

function bytesIn({ location, version, start, end }: Run): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  try {
    return withOpenFile(location, 'r', (descriptor) => {
      const isSame = version === undefined || version === versionOf(fs.fstatSync(descriptor));
      if (isSame && readFully(descriptor, bytes, start) === bytes.length) return bytes;
      throw new ProblemError('source-changed', `“${location}” changed while it was being read. Try again.`);
    });
  } catch (error) {
    throw diskProblem(error, location, 'read');
  }
}

/** The texts of an array, some of which may be marks. */
export function* unparked(texts: readonly string[]): Generator<string> {
  for (const text of texts) {
    if (text.startsWith(SECRET)) yield* JSON.parse(`[${bytesIn(runOf(text))}]`) as string[];
    else yield text;
  }
}

/** The entries of an object, some of whose keys may be marks. A key may come again, and then its last value counts. */
export function* unparkedEntries<Value>(members: Record<string, Value> = {}): Generator<[string, Value]> {
  for (const [key, value] of Object.entries(members)) {
    if (key.startsWith(SECRET)) yield* Object.entries<Value>(JSON.parse(`{${bytesIn(runOf(key))}}`));
    else yield [key, value];
  }
}

/** JSON in pieces, with the items in the place of each mark. They bring no line breaks with them. */
export function* unparkedJson(json: string): Generator<string | Buffer> {
  for (const [index, part] of json.split(QUOTED_MARK).entries()) {
    if (index % 2 === 0) {
      yield part;
      continue;
    }
    const run = runOf(part);
    for (let start = run.start; start < run.end; start += PIECE_BYTES) {
      const bytes = bytesIn({ ...run, start, end: Math.min(start + PIECE_BYTES, run.end) });
      const hasBreaks = bytes.includes('\n') || bytes.includes('\r');
      yield hasBreaks ? Buffer.from(bytes.toString('latin1').replace(/[\r\n][\r\n\t ]*/g, ''), 'latin1') : bytes;
    }
  }
}
