import type fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../names/checks.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { entriesOf } from '../work/folders.ts';
import type { Progress } from '../work/progress.ts';
import { inBatches } from '../work/shelf/iterables.ts';
import type { Shelf } from '../work/shelf/shelf.ts';

// Node cannot see Windows's hidden attribute, so the files that Windows hides are known by name.
export const HIDDEN =
  /^(?:\.|~\$|(?:thumbs\.db|ehthumbs\.db|desktop\.ini|\$recycle\.bin|system volume information|icon\r)$)/i;

const BATCH_ENTRIES = 100_000;
const BYTES_PER_NAME = 100;

export interface FoundFile {
  /** Relative to the source, with `/`. */
  path: string;
  location: string;
  name: string;
  /** The location of its folder, with a final separator. */
  place: string;
}

/** Every name in some of the folders that were read, hidden ones too, by the folder's location. */
export type Listings = Map<string, string[]>;

export interface WalkOptions {
  /** Is filled as far as memory allows, so that looking for clashes need not read the folders again. */
  listings?: Listings;
  dataFolder: string;
  /** Whether to look in a subfolder, given its path with a final `/`. */
  enter(folder: string): boolean;
  onUnreadable(folder: string): void;
  progress: Progress;
  shelf: Shelf;
}

export const isVisibleFile = (entry: fs.Dirent): boolean => entry.isFile() && !HIDDEN.test(entry.name);

/** The visible, ordinary files of each folder in turn. Links are neither followed nor listed. */
export function* walk(source: string, options: WalkOptions): Generator<FoundFile> {
  const { dataFolder, enter, onUnreadable, progress, shelf, listings } = options;
  const dataKey = nameKey(dataFolder);
  const folders = shelf.list<string>().pushAll(['']);
  for (let next = 0; next < folders.length; next++) {
    progress.advance(0);
    const folder = folders.at(next);
    const place = path.join(source, folder, path.sep);
    let entries: Iterable<fs.Dirent>;
    try {
      entries = entriesOf(place);
    } catch (error) {
      if (folder === '' || !systemCode(error)) throw diskProblem(error, path.basename(source), 'read');
      onUnreadable(folder);
      continue;
    }
    let isWhole = true;
    for (const batch of inBatches(entries, BATCH_ENTRIES)) {
      const names: string[] = [];
      for (const entry of batch) {
        const { name } = entry;
        if (isVisibleFile(entry)) names.push(name);
        else if (
          entry.isDirectory() &&
          !HIDDEN.test(name) &&
          enter(`${folder}${name}/`) &&
          nameKey(place + name) !== dataKey
        ) {
          folders.push(`${folder}${name}/`);
        }
      }
      isWhole &&= batch.length < BATCH_ENTRIES;
      if (isWhole && listings && shelf.hold(place.length * 2 + (batch.length + 1) * BYTES_PER_NAME)) {
        listings.set(
          path.resolve(place),
          batch.map(({ name }) => name),
        );
      }
      batch.length = 0;
      // A drive's own order is often random, and everything that follows is quicker for files that are nearly in order.
      for (const name of names.sort()) yield { path: folder + name, location: place + name, name, place };
    }
  }
}
