import fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import type { Progress } from '../work/progress.ts';

// Node cannot see Windows's hidden attribute, so the files that Windows hides are known by name.
export const HIDDEN =
  /^(?:\.|~\$|(?:thumbs\.db|ehthumbs\.db|desktop\.ini|\$recycle\.bin|system volume information|icon\r)$)/i;

export interface FoundFile {
  /** Relative to the source, with `/`. */
  path: string;
  location: string;
  name: string;
  /** The location of its folder, with a final separator. */
  place: string;
}

/** Every name in the folders that were read, hidden ones too, by the folder's location. */
export type Listings = Map<string, string[]>;

export interface WalkOptions {
  /** Is filled, so that looking for clashes need not read the folders again. */
  listings?: Listings;
  dataFolder: string;
  /** Gives the folders, in place of the files. */
  givesFolders?: boolean;
  /** Whether to look in a subfolder, given its path with a final `/`. */
  enter(folder: string): boolean;
  onUnreadable(folder: string): void;
  progress: Progress;
}

export const isVisibleFile = (entry: fs.Dirent): boolean => entry.isFile() && !HIDDEN.test(entry.name);

/** The visible, ordinary files of each folder in turn. Links are neither followed nor listed. */
export function* walk(source: string, options: WalkOptions): Generator<FoundFile> {
  const { dataFolder, enter, onUnreadable, progress, listings, givesFolders } = options;
  const dataKey = nameKey(dataFolder);
  const folders = [''];
  for (const folder of folders) {
    progress.advance(0);
    const place = path.join(source, folder, path.sep);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(place, { withFileTypes: true });
    } catch (error) {
      if (folder === '' || !systemCode(error)) throw diskProblem(error, path.basename(source), 'read');
      onUnreadable(folder);
      continue;
    }
    listings?.set(
      path.resolve(place),
      entries.map(({ name }) => name),
    );
    for (const entry of entries) {
      const { name } = entry;
      const found = { path: folder + name, location: place + name, name, place };
      if (isVisibleFile(entry) && !givesFolders) yield found;
      else if (entry.isDirectory() && !HIDDEN.test(name) && nameKey(place + name) !== dataKey) {
        if (givesFolders && !dataKey.startsWith(nameKey(place + name + path.sep))) yield found;
        if (enter(`${folder}${name}/`)) folders.push(`${folder}${name}/`);
      }
    }
  }
}
