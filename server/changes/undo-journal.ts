import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Progress } from '../work/progress.ts';
import { checkedJournal, requireFreeNames, requireUnchanged } from './checks.ts';
import type { Store } from './disk.ts';
import { type Content, type Entry, type Journal, markedFile } from './entry.ts';
import { backupFile, readJournal } from './journal.ts';
import { UNDO_REFUSALS } from './refusals.ts';
import { requireSpareCopies } from './spare-copies.ts';
import { requireDrives, Survey } from './survey.ts';

function backupContent(store: Store, from: NonNullable<Entry['from']>, backup: string): Content {
  const location = backupFile(store, backup);
  const stats = store.disk.stat(location);
  // It may have grown: a program that had the original open goes on writing to it.
  if (!stats?.isFile() || stats.size < from.size) {
    const name = path.basename(from.location);
    throw new ProblemError(
      'damaged-data',
      `The original of ${name} is missing or cut short, so nothing was undone. It should be at ${location}.`,
    );
  }
  return { ...markedFile(location, stats), kind: 'backup', look: from.look ?? {} };
}

/** The entry that takes one back; none for a new file that has since been removed. */
function reversed(store: Store, { from, to, content }: Entry): Entry[] {
  if (!from && to !== undefined && !store.disk.stat(to)) return [];
  const entry: Entry = {};
  const mark = content?.written ?? from;
  if (to !== undefined && mark) entry.from = markedFile(to, requireUnchanged(store.disk, to, mark, UNDO_REFUSALS));
  if (from) entry.to = from.location;
  if (from?.backup) entry.content = backupContent(store, from, from.backup);
  else if (entry.from && content?.kind === 'carried')
    entry.content = { ...entry.from, kind: 'carried', look: content.look };
  return [entry];
}

/** What Undo will do, or the reason why it must not. Writes nothing, and compares at most `mostBytes` of content. */
export function undoJournal(store: Store, mostBytes: number, progress: Progress): Journal {
  const applied = readJournal(store, 'apply');
  requireDrives(store.disk, applied);
  const survey = new Survey(store, UNDO_REFUSALS);
  const entries = applied.entries.flatMap((entry) => reversed(store, entry));
  for (const { from, to } of entries) {
    if (from) survey.placeOf(from.location);
    if (to !== undefined) survey.placeOf(to);
  }
  requireFreeNames(store, entries, UNDO_REFUSALS);
  requireSpareCopies(store, applied, mostBytes, progress);
  const foldersToRemove = applied.foldersToMake.filter((folder) => store.disk.stat(folder)?.isDirectory());
  for (const folder of foldersToRemove) survey.placeOf(folder);
  return checkedJournal(store, entries, survey, foldersToRemove);
}
