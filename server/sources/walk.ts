import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../shared/problems.ts';
import { nameKey } from '../names/checks.ts';
import { diskProblem } from '../work/disk-problems.ts';
import type { Progress } from '../work/progress.ts';

// Node cannot see Windows's hidden attribute, so the files that Windows hides are known by name.
export const HIDDEN =
  /^(?:\.|~\$|(?:thumbs\.db|ehthumbs\.db|desktop\.ini|\$recycle\.bin|system volume information|icon\r)$)/i;

export interface FoundFile {
  /** Relative to the source, with `/`. */
  path: string;
  location: string;
  name: string;
}

/** Every name in the folders that were read, hidden ones too, by the folder's location. */
export type Listings = Map<string, string[]>;

export interface WalkOptions {
  listings?: Listings;
  dataFolder: string;
  /** Whether to look in a subfolder, given its path with a final `/`. */
  enter(folder: string): boolean;
  notes: Problem[];
  progress: Progress;
}

/** The visible, ordinary files of each folder in turn. Links are neither followed nor listed. */
export function* walk(source: string, options: WalkOptions): Generator<FoundFile[]> {
  const { dataFolder, enter, notes, progress, listings } = options;
  const dataKey = nameKey(dataFolder);
  const waiting = [''];
  for (let folder = waiting.pop(); folder !== undefined; folder = waiting.pop()) {
    progress.advance(0);
    const place = path.join(source, folder, path.sep);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(place, { withFileTypes: true });
    } catch (error) {
      if (folder === '') throw diskProblem(error, path.basename(source), 'read');
      notes.push({ code: 'unreadable', message: `The folder ${folder} could not be opened, so it was left out.` });
      continue;
    }
    listings?.set(
      path.resolve(place),
      entries.map(({ name }) => name),
    );
    const files: FoundFile[] = [];
    for (const entry of entries) {
      const { name } = entry;
      if (HIDDEN.test(name)) continue;
      if (entry.isFile()) files.push({ path: folder + name, location: place + name, name });
      else if (entry.isDirectory() && enter(`${folder}${name}/`) && nameKey(place + name) !== dataKey) {
        waiting.push(`${folder}${name}/`);
      }
    }
    yield files;
  }
}
