import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import type { Progress } from '../work/progress.ts';
import { type Entry, EntryReader } from './entries.ts';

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
  /** Is told of what is neither given nor looked into, though the person may see it there. */
  onSkipped?(path: string, kind: 'package' | 'link' | 'hidden'): void;
  /** Is told if Windows would not say what is hidden. */
  onBlind?(): void;
  progress: Progress;
}

/** The visible, ordinary files of each folder in turn. Links are neither followed nor listed. */
export function* walk(source: string, options: WalkOptions): Generator<FoundFile> {
  const { dataFolder, enter, onUnreadable, onSkipped, onBlind, progress, listings, givesFolders } = options;
  const dataKey = nameKey(dataFolder);
  const folders = [''];
  const reader = new EntryReader();
  const placeOf = (folder: string): string => path.join(source, folder, path.sep);
  for (const [at, folder] of folders.entries()) {
    progress.advance(0);
    const place = placeOf(folder);
    let entries: Entry[];
    try {
      entries = reader.read(place, (most) => folders.slice(at + 1, at + most).map(placeOf));
    } catch (error) {
      if (folder === '' || !systemCode(error)) throw diskProblem(error, path.basename(source), 'read');
      onUnreadable(folder);
      continue;
    }
    listings?.set(
      path.resolve(place),
      entries.map(({ name }) => name),
    );
    for (const { name, kind } of entries) {
      const found = { path: folder + name, location: place + name, name, place };
      if (kind === 'file') {
        if (!givesFolders) yield found;
      } else if (kind === 'folder' || (kind === 'package' && givesFolders)) {
        if (nameKey(found.location) === dataKey) continue;
        if (givesFolders && !dataKey.startsWith(nameKey(found.location + path.sep))) yield found;
        if (kind === 'folder' && enter(`${found.path}/`)) folders.push(`${found.path}/`);
      } else if (kind !== 'clutter') onSkipped?.(found.path, kind);
    }
  }
  if (reader.isBlind) onBlind?.();
}
