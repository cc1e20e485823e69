import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Numbering } from '../work/shelf/numbering.ts';
import type { ShelfList } from '../work/shelf/shelf-list.ts';
import { TextIndex } from '../work/shelf/text-index.ts';
import type { Disk, WorkingStore } from './disk.ts';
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
  private readonly visited: Numbering;
  /** One for each visited folder. */
  private readonly places: ShelfList<Place>;
  private readonly drives = new Set<string>();
  private readonly written: Numbering;
  private readonly missing: ShelfList<string>;
  /** Files come folder by folder, and each may go to one other. */
  private recent: { prefix: string; place: Place }[] = [];
  private readonly disk: Disk;
  private readonly refusals: Refusals;

  constructor({ disk, shelf }: WorkingStore, refusals: Refusals) {
    this.visited = shelf.numbering();
    this.places = shelf.list();
    this.written = shelf.numbering();
    this.missing = shelf.list();
    this.disk = disk;
    this.refusals = refusals;
  }

  /** The place of a file that will be made, moved or removed. */
  placeOf(file: string): Place {
    const prefix = file.slice(0, file.lastIndexOf(path.sep) + 1);
    const known = this.recent.find((each) => each.prefix === prefix);
    if (known) return known.place;
    const place = this.visit(path.dirname(file));
    this.recent = [{ prefix, place }, ...this.recent.slice(0, 1)];
    this.drives.add(place.drive);
    this.written.add(place.existing);
    return place;
  }

  folders(): Pick<Journal, 'drives' | 'folders' | 'foldersToMake'> {
    return { drives: [...this.drives], folders: this.written.texts, foldersToMake: this.missing };
  }

  private visit(folder: string): Place {
    const number = this.visited.find(folder);
    if (number !== undefined) return this.places.at(number);
    const place = this.examine(folder);
    this.visited.add(folder);
    this.places.push(place);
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
export function requireDrives(disk: Disk, { drives }: Journal): void {
  for (const drive of drives) {
    const stats = disk.stat(drive);
    if (!stats || (!isRoot(drive) && stats.dev === disk.stat(path.dirname(drive))?.dev)) throw driveGone(drive);
  }
}

export function requireFolders(disk: Disk, journal: Journal): void {
  requireDrives(disk, journal);
  const { foldersToRemove } = journal;
  const mayBeGone = TextIndex.over(foldersToRemove.length, (number) => foldersToRemove.at(number));
  for (const folder of journal.folders) {
    if (mayBeGone.find(folder) === undefined && !disk.stat(folder)?.isDirectory()) throw driveGone(folder);
  }
}
