import type { FileStatus } from '../../../shared/api/plans.ts';
import type { Stamp } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';

// A file's line is a JSON array of its path and new path, which a search can read alone. If the file is only renamed,
// moved, trashed or listed, its stamp follows in that array, as four little-endian doubles in base64, which is quicker
// to write than digits. Any other file follows whole, after a tab.

const PLAIN_FIELDS = new Set(['path', 'status', 'newPath', 'bytes', 'stamp', 'warnings']);

const stampBytes = Buffer.alloc(32);
const stampView = new DataView(stampBytes.buffer, stampBytes.byteOffset);

export type Names = [path: string, newPath: string | null];

function isPlain(file: PlannedFile): boolean {
  for (const field in file)
    if (!PLAIN_FIELDS.has(field) && file[field as keyof PlannedFile] !== undefined) return false;
  return file.warnings.length === 0 && file.bytes === file.stamp?.size;
}

function packStamp({ size, mtimeMs, ctimeMs, ino }: Stamp): string {
  stampView.setFloat64(0, size, true);
  stampView.setFloat64(8, mtimeMs, true);
  stampView.setFloat64(16, ctimeMs, true);
  stampView.setFloat64(24, ino, true);
  return stampBytes.toString('base64');
}

function unpackStamp(text: string): Stamp {
  if (stampBytes.write(text, 'base64') < stampBytes.length) throw new SyntaxError('a stamp is cut short');
  const at = (place: number): number => stampView.getFloat64(place * 8, true);
  return { size: at(0), mtimeMs: at(1), ctimeMs: at(2), ino: at(3) };
}

export function lineOf(file: PlannedFile): string {
  const { path, newPath = null, stamp } = file;
  return stamp && isPlain(file)
    ? JSON.stringify([path, newPath, packStamp(stamp)])
    : `${JSON.stringify([path, newPath])}\t${JSON.stringify(file)}`;
}

export const namesIn = (line: string): Names => JSON.parse(line.split('\t', 1)[0]);

export function fileIn(line: string, status: FileStatus): PlannedFile {
  const tab = line.indexOf('\t');
  if (tab >= 0) return JSON.parse(line.slice(tab + 1));
  const [path, newPath, packed] = JSON.parse(line);
  const stamp = unpackStamp(packed);
  return { path, status, newPath: newPath ?? undefined, bytes: stamp.size, stamp, warnings: [] };
}
