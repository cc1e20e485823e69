import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Destinations } from './change.ts';
import type { Disk, Store } from './disk.ts';
import type { Journal } from './entry.ts';
import type { Refusals } from './refusals.ts';

export interface Place {
  device: number;
  /** Where its drive is mounted. */
  drive: string;
  /** The folder itself, or the nearest one above it that exists. */
  existing: string;
}

/** Learns about each folder that a job writes in, once. Paths were real at the preview, so a link is a change. */
export class Survey {
  private readonly places = new Map<string, Place>();
  private readonly drives = new Set<string>();
  private readonly written = new Set<string>();
  private readonly missing: string[] = [];
  private readonly disk: Disk;
  private readonly refusals: Refusals;

  constructor({ disk }: Store, refusals: Refusals) {
    this.disk = disk;
    this.refusals = refusals;
  }

  /** The place of a file that will be made, moved or removed. */
  placeOf(file: string): Place {
    const place = this.visit(path.dirname(file));
    this.drives.add(place.drive);
    this.written.add(place.existing);
    return place;
  }

  folders(): Pick<Journal, 'drives' | 'folders' | 'foldersToMake'> {
    return { drives: [...this.drives], folders: [...this.written], foldersToMake: this.missing };
  }

  private visit(folder: string): Place {
    const place = this.places.get(folder) ?? this.examine(folder);
    this.places.set(folder, place);
    return place;
  }

  private examine(folder: string): Place {
    const above = isRoot(folder) ? undefined : this.visit(path.dirname(folder));
    const stats = this.disk.stat(folder);
    if (!stats) {
      if (!above) throw driveGone(folder);
      this.missing.push(folder);
      return above;
    }
    if (stats.isSymbolicLink()) throw this.refusals.changed(folder);
    if (!stats.isDirectory()) throw this.refusals.taken(folder);
    return { device: stats.dev, drive: above?.device === stats.dev ? above.drive : folder, existing: folder };
  }
}

const isRoot = (folder: string): boolean => path.dirname(folder) === folder;

const driveGone = (folder: string): ProblemError =>
  new ProblemError('drive-gone', `${folder} cannot be reached. Connect its drive or put it back, then try again.`);

/** An unplugged drive can leave an empty folder behind, which must not be mistaken for the drive. */
export function requireDrives(disk: Disk, { drives }: Destinations): void {
  for (const drive of drives) {
    const stats = disk.stat(drive);
    if (!stats || (!isRoot(drive) && stats.dev === disk.stat(path.dirname(drive))?.dev)) throw driveGone(drive);
  }
}

export function requireFolders(disk: Disk, journal: Destinations & { foldersToRemove?: string[] }): void {
  requireDrives(disk, journal);
  const mayBeGone = new Set(journal.foldersToRemove);
  for (const folder of journal.folders) {
    if (!mayBeGone.has(folder) && !disk.stat(folder)?.isDirectory()) throw driveGone(folder);
  }
}
