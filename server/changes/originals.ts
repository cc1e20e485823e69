import type { FindOriginal } from '../plans/plan.ts';
import { TextIndex } from '../work/shelf/text-index.ts';
import type { Store } from './disk.ts';
import type { Journal } from './entry.ts';
import { backupFile, journalFile, OUTCOME, readJournal, readState } from './journal.ts';
import { realDisk } from './real-disk.ts';

/** Where each file that an applied job replaced, moved or trashed is now. */
export function originalPlaces(store: Store, { entries }: Journal): FindOriginal {
  const index = TextIndex.over(entries.length, (number) => entries.at(number).from?.location);
  return (location) => {
    const number = index.find(location);
    const { from, to = location } = number === undefined ? {} : entries.at(number);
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
