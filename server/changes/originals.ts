import type { Store } from './disk.ts';
import type { Journal } from './entry.ts';
import { backupFile, journalFile, OUTCOME, readJournal, readState } from './journal.ts';
import { realDisk } from './real-disk.ts';

/** From where a file was before Apply to where its bytes are now. */
export type FindOriginal = (location: string) => string;

/** Where each file that an applied job replaced, moved or trashed is now. */
export function originalPlaces(store: Store, { entries }: Journal): FindOriginal {
  const byLocation = new Map(entries.map((entry) => [entry.from?.location, entry]));
  return (location) => {
    const { from, to = location } = byLocation.get(location) ?? {};
    return from?.backup ? backupFile(store, from.backup) : to;
  };
}

/** A big journal takes a while to read, and the page asks about one job again and again. */
let last: { version: string; find: FindOriginal } | undefined;

function currentPlaces(store: Store): FindOriginal {
  if (OUTCOME[readState(store) ?? 'unapplied'] !== 'applied') return (location) => location;
  const stats = store.disk.stat(journalFile(store, 'apply'));
  const version = JSON.stringify([store.folder, stats?.ino, stats?.size, stats?.mtimeMs]);
  if (last?.version !== version) last = { version, find: originalPlaces(store, readJournal(store, 'apply')) };
  return last.find;
}

export function findOriginals(folder: string): FindOriginal {
  // Many callers never ask.
  let find: FindOriginal | undefined;
  return (location) => {
    find ??= currentPlaces({ disk: realDisk, folder });
    return find(location);
  };
}
