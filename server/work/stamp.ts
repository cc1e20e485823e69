import type { Stats } from 'node:fs';

/** Enough about a file to notice that it was changed or swapped for another. */
export interface Stamp {
  size: number;
  mtimeMs: number;
  /** Catches an edit that put the modification time back. Renames and links change it too. */
  ctimeMs: number;
  ino: number;
}

/** A file as the preview saw it. Apply refuses if it is no longer so. */
export interface KnownFile {
  location: string;
  stamp: Stamp;
}

export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): Stamp => ({ size, mtimeMs, ctimeMs, ino });

/** Still the same content, as far as can be told of a file that may have been renamed, linked or restored. */
export const sameContent = (a: Stamp, b: Stamp): boolean => a.size === b.size && a.mtimeMs === b.mtimeMs;
