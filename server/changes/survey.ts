import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Disk } from './disk.ts';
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
  private readonly used = new Set<Place>();
  private readonly missing: string[] = [];
  /** Files come folder by folder. */
  private last: { prefix: string; place: Place } | undefined;
  private readonly disk: Disk;
  private readonly refusals: Refusals;

  constructor(disk: Disk, refusals: Refusals) {
    this.disk = disk;
    this.refusals = refusals;
  }

  /** The place of a file that will be made, moved or removed. */
  placeOf(file: string): Place {
    const cut = file.lastIndexOf(path.sep) + 1;
    if (this.last?.prefix !== file.slice(0, cut)) {
      this.last = { prefix: file.slice(0, cut), place: this.visit(path.dirname(file)) };
      this.used.add(this.last.place);
    }
    return this.last.place;
  }

  folders(): Pick<Journal, 'drives' | 'folders' | 'foldersToMake'> {
    const used = [...this.used];
    return {
      drives: [...new Set(used.map((place) => place.drive))],
      folders: [...new Set(used.map((place) => place.existing))],
      foldersToMake: this.missing,
    };
  }

  private visit(folder: string): Place {
    let place = this.places.get(folder);
    if (!place) {
      place = this.examine(folder);
      this.places.set(folder, place);
    }
    return place;
  }

  private examine(folder: string): Place {
    const above = isRoot(folder) ? undefined : this.visit(path.dirname(folder));
    const stats = this.disk.stat(folder);
    if (!stats) {
      if (!above) throw driveGone(folder);
      this.missing.push(folder);
      return { ...above };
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
export function requireDrives(disk: Disk, { drives }: Journal): void {
  for (const drive of drives) {
    const stats = disk.stat(drive);
    if (!stats || (!isRoot(drive) && stats.dev === disk.stat(path.dirname(drive))?.dev)) throw driveGone(drive);
  }
}

export function requireFolders(disk: Disk, journal: Journal): void {
  requireDrives(disk, journal);
  const mayBeGone = new Set(journal.foldersToRemove);
  for (const folder of journal.folders) {
    if (!mayBeGone.has(folder) && !disk.stat(folder)?.isDirectory()) throw driveGone(folder);
  }
}
