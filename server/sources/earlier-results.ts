import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import { readRange } from '../work/file-io.ts';
import { removeOwnFile, renameOwnFile } from '../work/patience.ts';
import type { SourceFile } from './source-file.ts';

// What jobs have made is noted apart from the history, since results lie in a folder long after their job has expired.

const FORMAT_VERSION = 1;
const KEPT_MS = 3 * 366 * 24 * 60 * 60 * 1000;
const HASHED_BYTES = 64 * 1024;
/** A browser numbers a download whose name is in use. */
const JOB_REPORT = / \((report|removed rows)\)( ?\(\d+\))?\.csv$/;

export interface MadeFile {
  /** Its location, by which it is known even after an edit; or its `contentKey`, by which it is known anywhere. */
  key: string;
  /** With a `contentKey`. Only a file of this size need be read. */
  size?: number;
  /** The name of the file that it comes from. Away from that file, it is data like any other. */
  of?: string;
}

export function contentKey(location: string, size: number): string | undefined {
  try {
    return `${size} ${createHash('sha256')
      .update(readRange(location, 0, Math.min(size, HASHED_BYTES)))
      .digest('base64')}`;
  } catch {
    // The step that reads the file says what is wrong with it.
    return undefined;
  }
}

const resultsFolder = (dataFolder: string): string => path.join(dataFolder, 'results');
const noteAt = (dataFolder: string, id: string): string => path.join(resultsFolder(dataFolder), `${id}.json`);

const nameOf = (file: SourceFile): string => nameKey(path.posix.basename(file.path));

export function saveNote(dataFolder: string, id: string, files: MadeFile[]): void {
  if (files.length === 0) return;
  const location = noteAt(dataFolder, id);
  fs.mkdirSync(resultsFolder(dataFolder), { recursive: true, mode: 0o700 });
  fs.writeFileSync(`${location}.new`, JSON.stringify({ version: FORMAT_VERSION, files }), { mode: 0o600 });
  renameOwnFile(`${location}.new`, location);
  for (const other of notesIn(dataFolder)) {
    if (Date.now() - fs.statSync(other).mtimeMs > KEPT_MS) removeOwnFile(other);
  }
}

export const hasNote = (dataFolder: string, id: string): boolean => fs.existsSync(noteAt(dataFolder, id));
export const removeNote = (dataFolder: string, id: string): void => removeOwnFile(noteAt(dataFolder, id));

function notesIn(dataFolder: string): string[] {
  const folder = resultsFolder(dataFolder);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => path.join(folder, name));
}

function readNote(location: string): MadeFile[] {
  try {
    const { version, files } = JSON.parse(fs.readFileSync(location, 'utf8'));
    return version === FORMAT_VERSION ? [...files] : [];
  } catch {
    // Removed just now, or damaged. Neither may stop a job.
    return [];
  }
}

interface Known {
  notes: string;
  byKey: Map<string | undefined, MadeFile>;
  sizes: Set<number | undefined>;
}

let known: Known | undefined;

/** A note never changes, so they are read again only when one comes or goes. */
function madeFiles(dataFolder: string): Known {
  const notes = notesIn(dataFolder);
  if (known?.notes === String(notes)) return known;
  const files = notes.flatMap(readNote);
  known = {
    notes: String(notes),
    byKey: new Map(files.map((file) => [file.key, file])),
    sizes: new Set(files.map(({ size }) => size)),
  };
  return known;
}

/** Those of the files that Tidybatch made. */
export function earlierResults(files: SourceFile[], dataFolder: string): SourceFile[] {
  const { byKey, sizes } = madeFiles(dataFolder);
  const found = new Map<SourceFile, Partial<MadeFile>>();
  for (const file of files) {
    const {
      location,
      stamp: { size },
    } = file;
    const note = byKey.get(location) ?? (sizes.has(size) ? byKey.get(contentKey(location, size)) : undefined);
    if (note || JOB_REPORT.test(file.path)) found.set(file, note ?? {});
  }
  if (found.size === 0) return [];
  const others = new Set(files.filter((file) => !found.has(file)).map(nameOf));
  return [...found].filter(([, { of }]) => of === undefined || others.has(nameKey(of))).map(([file]) => file);
}
