import type { PlannedFile } from './plan.ts';

const STAMP_NUMBERS = 4;
const PLAIN_FIELDS = new Set(['path', 'status', 'newPath', 'bytes', 'stamp', 'warnings']);

/** A plan's files in columns. As JSON objects, 70,000 of them take as long to save and open as to list. */
export interface PackedFiles {
  /** The path of a file that is only renamed, moved, trashed or listed; any other file whole. */
  items: (string | PlannedFile)[];
  statuses: PlannedFile['status'][];
  newPaths: (string | null)[];
  /** Little-endian doubles. */
  stamps: DataView;
}

function isPlain(file: PlannedFile): boolean {
  for (const field in file)
    if (!PLAIN_FIELDS.has(field) && file[field as keyof PlannedFile] !== undefined) return false;
  return file.warnings.length === 0 && file.bytes === file.stamp?.size;
}

export function packFiles(files: PlannedFile[]): PackedFiles {
  const stamps = new DataView(new ArrayBuffer(files.length * STAMP_NUMBERS * 8));
  let used = 0;
  const put = (number: number): void => stamps.setFloat64(used++ * 8, number, true);
  const packed: PackedFiles = { items: [], statuses: [], newPaths: [], stamps };
  for (const file of files) {
    if (!file.stamp || !isPlain(file)) {
      packed.items.push(file);
      continue;
    }
    packed.items.push(file.path);
    packed.statuses.push(file.status);
    packed.newPaths.push(file.newPath ?? null);
    put(file.stamp.size);
    put(file.stamp.mtimeMs);
    put(file.stamp.ctimeMs);
    put(file.stamp.ino);
  }
  return { ...packed, stamps: new DataView(stamps.buffer, 0, used * 8) };
}

export function unpackFiles({ items, statuses, newPaths, stamps }: PackedFiles): PlannedFile[] {
  if (stamps.byteLength !== statuses.length * STAMP_NUMBERS * 8) throw new SyntaxError('stamps are missing');
  let read = 0;
  let plain = 0;
  const take = (): number => stamps.getFloat64(read++ * 8, true);
  return items.map((path) => {
    if (typeof path !== 'string') return path;
    const stamp = { size: take(), mtimeMs: take(), ctimeMs: take(), ino: take() };
    const newPath = newPaths[plain] ?? undefined;
    return { path, status: statuses[plain++], newPath, bytes: stamp.size, stamp, warnings: [] };
  });
}
