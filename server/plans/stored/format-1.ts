import fs from 'node:fs';
import path from 'node:path';
import { readingBytes } from '../../work/lines.ts';
import type { PlannedFile } from '../planned-file.ts';
import { PlannedFiles, PlannedFilesWriter } from './planned-files.ts';

const STAMP_NUMBERS = 4;

/** How format 1 keeps its files, inside `plan.json`. */
export interface FilesOfFormat1 {
  /** The path of a file that is only renamed, moved, trashed or listed; any other file whole. */
  items: (string | PlannedFile)[];
  /** These two, and the stamps, are only for the items that are paths. */
  statuses: PlannedFile['status'][];
  newPaths: (string | null)[];
  /** The name of a file of little-endian doubles, or ''. */
  stamps: string;
}

/** Converts them in memory, and leaves the plan on disk as it is. */
export function filesOfFormat1(folder: string, { items, statuses, newPaths, stamps }: FilesOfFormat1): PlannedFiles {
  const numbers = stamps ? fs.readFileSync(path.join(folder, stamps)) : Buffer.alloc(0);
  if (numbers.length !== statuses.length * STAMP_NUMBERS * 8) throw new SyntaxError('stamps are missing');
  const pieces: Buffer[] = [];
  const writer = new PlannedFilesWriter((bytes) => pieces.push(Buffer.from(bytes)));
  let read = 0;
  let plain = 0;
  const take = (): number => numbers.readDoubleLE(read++ * 8);
  function plainFile(planned: string): PlannedFile {
    const stamp = { size: take(), mtimeMs: take(), ctimeMs: take(), ino: take() };
    const newPath = newPaths[plain] ?? undefined;
    return { path: planned, status: statuses[plain++], newPath, bytes: stamp.size, stamp, warnings: [] };
  }
  for (const item of items) writer.add(typeof item === 'string' ? plainFile(item) : item);
  const extent = writer.finish();
  return new PlannedFiles(readingBytes(Buffer.concat(pieces)), extent);
}
