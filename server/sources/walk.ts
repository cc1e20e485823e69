import type fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../names/checks.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { entriesOf } from '../work/folders.ts';
import type { Progress } from '../work/progress.ts';
import type { Shelf } from '../work/shelf/shelf.ts';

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

export interface WalkOptions {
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
  const { dataFolder, enter, onUnreadable, progress, shelf } = options;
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
    for (const entry of entries) {
      const { name } = entry;
      if (HIDDEN.test(name)) continue;
      if (entry.isFile()) yield { path: folder + name, location: place + name, name, place };
      else if (entry.isDirectory() && enter(`${folder}${name}/`) && nameKey(place + name) !== dataKey) {
        folders.push(`${folder}${name}/`);
      }
    }
  }
}
