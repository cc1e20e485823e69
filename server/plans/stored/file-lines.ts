import type { FileStatus } from '../../../shared/api/plans.ts';
import type { PlannedFile } from '../plan.ts';

// A file's line is a JSON array of its path and new path, which a search can read alone. If the file is only renamed,
// moved, trashed or listed, its stamp follows in that array. Any other file follows whole, after a tab.

const PLAIN_FIELDS = new Set(['path', 'status', 'newPath', 'bytes', 'stamp', 'warnings']);

export type Names = [path: string, newPath: string | null];

function isPlain(file: PlannedFile): boolean {
  for (const field in file)
    if (!PLAIN_FIELDS.has(field) && file[field as keyof PlannedFile] !== undefined) return false;
  return file.warnings.length === 0 && file.bytes === file.stamp?.size;
}

export function lineOf(file: PlannedFile): string {
  const { path, newPath = null, stamp } = file;
  return stamp && isPlain(file)
    ? JSON.stringify([path, newPath, stamp.size, stamp.mtimeMs, stamp.ctimeMs, stamp.ino])
    : `${JSON.stringify([path, newPath])}\t${JSON.stringify(file)}`;
}

export const namesIn = (line: string): Names => JSON.parse(line.split('\t', 1)[0]);

export function fileIn(line: string, status: FileStatus): PlannedFile {
  const tab = line.indexOf('\t');
  if (tab >= 0) return JSON.parse(line.slice(tab + 1));
  const [path, newPath, size, mtimeMs, ctimeMs, ino] = JSON.parse(line);
  return {
    path,
    status,
    newPath: newPath ?? undefined,
    bytes: size,
    stamp: { size, mtimeMs, ctimeMs, ino },
    warnings: [],
  };
}
