import fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import type { SourceFile } from './source-file.ts';

// What jobs have made is noted apart from the history, since results lie in a folder long after their job has expired.

const FORMAT_VERSION = 1;
const KEPT_MS = 3 * 366 * 24 * 60 * 60 * 1000;
/** A browser numbers a download whose name is in use. */
const DOWNLOAD_NUMBER = / ?\(\d+\)(?=\.[^.]+$)/;
const JOB_REPORT = / \((report|removed rows)\)\.csv$/;

export interface MadeFile {
  /** Where it was saved. There it is known even after an edit. */
  location?: string;
  /** By these two it is known wherever it has been downloaded, moved or dropped. */
  name?: string;
  size?: number;
  /** The name of the file that it is a version of. Away from that file, it is data like any other. */
  of?: string;
}

export const resultsFolder = (dataFolder: string): string => path.join(dataFolder, 'results');
const noteAt = (dataFolder: string, id: string): string => path.join(resultsFolder(dataFolder), `${id}.json`);

const plainName = (name: string): string => nameKey(name).replace(DOWNLOAD_NUMBER, '');
const nameOf = (file: SourceFile): string => path.posix.basename(file.path);

export function saveNote(dataFolder: string, id: string, files: MadeFile[]): void {
  if (files.length === 0) return;
  const location = noteAt(dataFolder, id);
  fs.mkdirSync(resultsFolder(dataFolder), { recursive: true, mode: 0o700 });
  fs.writeFileSync(`${location}.new`, JSON.stringify({ version: FORMAT_VERSION, files }), { mode: 0o600 });
  fs.renameSync(`${location}.new`, location);
  for (const other of notesIn(dataFolder)) {
    if (Date.now() - fs.statSync(other).mtimeMs > KEPT_MS) fs.rmSync(other, { force: true });
  }
}

export const hasNote = (dataFolder: string, id: string): boolean => fs.existsSync(noteAt(dataFolder, id));
export const removeNote = (dataFolder: string, id: string): void => fs.rmSync(noteAt(dataFolder, id), { force: true });

function notesIn(dataFolder: string): string[] {
  const folder = resultsFolder(dataFolder);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => path.join(folder, name));
}

function readNote(location: string): [string, MadeFile][] {
  try {
    const { version, files } = JSON.parse(fs.readFileSync(location, 'utf8'));
    return (version === FORMAT_VERSION ? (files as MadeFile[]) : []).flatMap((file) => {
      const keys = [file.location, file.name && `${file.size} ${plainName(file.name)}`];
      return keys.flatMap((key): [string, MadeFile][] => (key ? [[key, file]] : []));
    });
  } catch {
    // Removed just now, or damaged. Neither may stop a job.
    return [];
  }
}

let known: { notes: string; files: Map<string, MadeFile> } | undefined;

/** A note never changes, so they are read again only when one comes or goes. */
function madeFiles(dataFolder: string): Map<string, MadeFile> {
  const notes = notesIn(dataFolder);
  if (known?.notes !== String(notes)) known = { notes: String(notes), files: new Map(notes.flatMap(readNote)) };
  return known.files;
}

/** Those of the files that Tidybatch made. */
export function earlierResults(files: SourceFile[], dataFolder: string): SourceFile[] {
  const made = madeFiles(dataFolder);
  const found = new Map<SourceFile, MadeFile>();
  for (const file of files) {
    const name = plainName(nameOf(file));
    const note = made.get(file.location) ?? made.get(`${file.stamp.size} ${name}`);
    if (note || JOB_REPORT.test(name)) found.set(file, note ?? {});
  }
  if (found.size === 0) return [];
  const others = new Set(files.filter((file) => !found.has(file)).map((file) => nameKey(nameOf(file))));
  return [...found].filter(([, { of }]) => of === undefined || others.has(nameKey(of))).map(([file]) => file);
}
