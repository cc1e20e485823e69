import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemCode } from '../work/disk-problems.ts';
import { hiddenNamesIn } from './hidden-attribute.ts';

/** What systems and programs keep in any folder. Nobody takes these for their files, so they go unmentioned. */
const CLUTTER =
  /^(?:\.|~\$|(?:thumbs\.db|ehthumbs\.db|desktop\.ini|\$recycle\.bin|system volume information|icon\r)$)/i;
/** Folders that macOS shows as one file, and that break if anything inside is renamed. */
const PACKAGE =
  /.\.(app|bundle|framework|plugin|pages|numbers|key|rtfd|band|logicx|scriv|xcodeproj|sparsebundle|fcpbundle|lrdata|lrlibrary|(photos|photo|ap|music|tv|imovie)library)$/i;
const MOST_ASKED_AHEAD = 100;

/** `link` is also whatever else is neither a file nor a folder. */
type EntryKind = 'file' | 'folder' | 'package' | 'link' | 'hidden' | 'clutter';

export interface Entry {
  name: string;
  kind: EntryKind;
}

/** Windows lists every reparse point as a link, and OneDrive's and Dropbox's files are such points. */
function realType(entry: fs.Dirent, location: string): fs.Dirent | fs.Stats {
  try {
    return entry.isFile() || entry.isDirectory() ? entry : fs.lstatSync(location);
  } catch (error) {
    if (systemCode(error)) return entry;
    throw error;
  }
}

export function kindOf(entry: fs.Dirent, place: string, hidden?: Set<string>): EntryKind {
  const { name } = entry;
  if (CLUTTER.test(name)) return 'clutter';
  if (hidden?.has(name)) return 'hidden';
  const type = realType(entry, place + name);
  if (!type.isDirectory()) return type.isFile() ? 'file' : 'link';
  if (process.platform === 'darwin' && place + name === path.join(os.homedir(), 'Library')) return 'hidden';
  return PACKAGE.test(name) ? 'package' : 'folder';
}

/** Tells what is in folders. A place is a folder's location with a final separator. */
export class EntryReader {
  /** Windows would not say which files are hidden. */
  isBlind = false;
  #hidden = new Map<string, Set<string>>();

  /** `upcoming` gives the places that will be read next, since asking Windows about many costs no more than about one. */
  read(place: string, upcoming: (most: number) => string[] = () => []): Entry[] {
    const entries = fs.readdirSync(place, { withFileTypes: true });
    if (process.platform === 'win32' && !this.isBlind && !this.#hidden.has(place)) {
      const places = [place, ...upcoming(MOST_ASKED_AHEAD)];
      const answers = hiddenNamesIn(places);
      this.isBlind = answers === undefined;
      this.#hidden = new Map(answers?.map((names, at) => [places[at], names]));
    }
    const hidden = this.#hidden.get(place);
    return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry, place, hidden) }));
  }
}
