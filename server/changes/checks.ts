import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Disk, Store } from './disk.ts';
import { type Entry, isFolder, isUnchanged, type Journal, type Mark } from './entry.ts';
import { nameHolders } from './order.ts';
import type { Refusals } from './refusals.ts';
import type { Survey } from './survey.ts';

const WORTH_LISTING = 1000;
const MB = 1024 * 1024;
const BLOCK_BYTES = 4096;
const JOURNAL_BYTES_PER_ENTRY = 1024;

export function requireUnchanged(disk: Disk, location: string, mark: Mark, refusals: Refusals): Stats {
  const stats = disk.stat(location);
  if (!stats) throw refusals.missing(location);
  if (!isUnchanged(stats, mark)) throw refusals.changed(location);
  return stats;
}

/** For many names, listing their folders once is quicker than asking the drive about each. */
function mayExistTest({ disk }: Store, count: number): (location: string) => boolean {
  if (count < WORTH_LISTING) return () => true;
  const keysByFolder = new Map<string, Set<string>>();
  return (location) => {
    const cut = location.lastIndexOf(path.sep) + 1;
    const folder = location.slice(0, cut);
    const keys = keysByFolder.get(folder) ?? new Set(disk.list(folder).map(nameKey));
    keysByFolder.set(folder, keys);
    return keys.has(nameKey(location.slice(cut)));
  };
}

/** The entries whose new name is held by a bystander, or by the file of another such entry. */
export function entriesWithoutName(store: Store, entries: Entry[]): Set<Entry> {
  const mayExist = mayExistTest(store, entries.length);
  const homeless = new Set<Entry>();
  const waitingFor = new Map<Entry, Entry>();
  let holderOf: ReturnType<typeof nameHolders> | undefined;
  for (const entry of entries) {
    const { from, to } = entry;
    if (to === undefined || to === from?.location || !mayExist(to) || !store.disk.stat(to)) continue;
    holderOf ??= nameHolders(entries);
    const holder = holderOf(to);
    if (holder === undefined) homeless.add(entry);
    else waitingFor.set(entries[holder], entry);
  }
  // The loop also meets what it adds.
  for (const entry of homeless) homeless.add(waitingFor.get(entry) ?? entry);
  return homeless;
}

export function requireFreeNames(store: Store, entries: Entry[], refusals: Refusals): void {
  const [first] = entriesWithoutName(store, entries);
  if (first?.to !== undefined) throw refusals.taken(first.to);
}

function requireRoom({ disk, folder }: Store, entries: Entry[], survey: Survey): void {
  const ownDevice = disk.stat(folder)?.dev;
  const needs = new Map<number | undefined, { folder: string; bytes: number }>();
  const need = (device: number | undefined, where: string, bytes: number): void => {
    needs.set(device, { folder: where, bytes: (needs.get(device)?.bytes ?? 0) + bytes + BLOCK_BYTES });
  };
  need(ownDevice, folder, entries.length * JOURNAL_BYTES_PER_ENTRY);
  for (const { from, to, content } of entries) {
    if (from?.backup && survey.placeOf(from.location).device !== ownDevice) need(ownDevice, folder, from.size);
    if (to === undefined || !content) continue;
    const { device, existing } = survey.placeOf(to);
    if (content.kind !== 'backup' || device !== ownDevice) need(device, existing, content.size);
  }
  for (const { folder: where, bytes } of needs.values()) {
    const lacking = bytes - disk.freeBytes(where);
    if (lacking <= 0) continue;
    const amount = Math.ceil(lacking / MB).toLocaleString('en');
    throw new ProblemError('disk-full', `The disk that holds ${where} is too full. Free ${amount} MB and try again.`);
  }
}

/** The journal for entries whose folders were surveyed, if those can be written in and have room. */
export function checkedJournal(store: Store, entries: Entry[], survey: Survey, foldersToRemove: string[]): Journal {
  const folders = survey.folders();
  const locked = folders.folders.find((folder) => !store.disk.canWrite(folder));
  if (locked !== undefined) {
    throw new ProblemError(
      'read-only',
      `The folder ${locked} is read-only. Allow changes to it, or use another folder.`,
    );
  }
  requireRoom(store, entries, survey);
  const format = entries.some(({ from }) => isFolder(from)) ? 2 : 1;
  return { format, id: randomBytes(4).toString('hex'), ...folders, foldersToRemove, entries };
}
