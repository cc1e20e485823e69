import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Progress } from '../work/progress.ts';
import { checkedJournal, entriesWithoutName } from './checks.ts';
import type { Store } from './disk.ts';
import { type Entry, hasSize, isFolder, isUnchanged, type Journal, markedFile, markedFolder } from './entry.ts';
import { backupFile, readJournal } from './journal.ts';
import { afterMoves, type Relocate } from './nested.ts';
import { type Obstacle, UNDO_REFUSALS } from './refusals.ts';
import { copiesToKeep } from './spare-copies.ts';
import { requireDrives, Survey } from './survey.ts';

export interface UndoOptions {
  /** The folder whose files the job changed. Undo makes a missing subfolder again, but never this. */
  source?: string;
  /** Undo what can be undone, and not all or nothing. */
  skipChanged?: boolean;
}

/** The entry that takes one back, if any does. */
interface Reversal {
  entry?: Entry;
  obstacle?: Obstacle;
}

function restoring(store: Store, entry: Entry, from: NonNullable<Entry['from']>, backup: string): Reversal {
  const location = backupFile(store, backup);
  const stats = store.disk.stat(location);
  // It may have grown: a program that had the original open goes on writing to it.
  if (stats?.isFile() && stats.size >= from.size) {
    return { entry: { ...entry, content: { ...markedFile(location, stats), kind: 'backup', look: from.look ?? {} } } };
  }
  const message = `The original of ${path.basename(from.location)} is missing or cut short, so nothing was undone. It should be at ${location}.`;
  return {
    obstacle: { location: from.location, why: 'no-original', refusal: new ProblemError('damaged-data', message) },
  };
}

/** Sync programs change times, so only a file's size counts here. What Undo would delete is compared as well. */
function reversed(store: Store, { from, to, content }: Entry): Reversal {
  const entry: Entry = from ? { to: from.location } : {};
  const mark = content?.written ?? from;
  let obstacle: Obstacle | undefined;
  if (to !== undefined && mark) {
    const stats = store.disk.stat(to);
    // A new file that was deleted needs no undoing. One whose whole folder has gone may only have moved with it.
    if (!stats && !from && store.disk.stat(path.dirname(to))) return {};
    if (!stats?.isFile()) return { obstacle: { location: to, why: 'missing', refusal: UNDO_REFUSALS.missing(to) } };
    const onlyMoved = !content || content.kind === 'carried';
    if (!hasSize(stats, mark)) {
      obstacle = { location: to, why: onlyMoved ? 'edited-goes-back' : 'edited', refusal: UNDO_REFUSALS.changed(to) };
      if (!onlyMoved) return { obstacle };
    }
    entry.from = markedFile(to, stats);
    if (content?.kind === 'carried') {
      const look = isUnchanged(stats, mark) ? content.look : { ...content.look, mtimeMs: entry.from.mtimeMs };
      entry.content = { ...entry.from, kind: 'carried', look };
    }
  }
  return from?.backup ? restoring(store, entry, from, from.backup) : { entry, obstacle };
}

function reversedFolder({ disk }: Store, { from, to = '' }: Entry, relocate: Relocate): Reversal {
  const location = relocate(to);
  const stats = disk.stat(location);
  if (!from || !stats?.isDirectory())
    return { obstacle: { location, why: 'missing', refusal: UNDO_REFUSALS.missing(location) } };
  return { entry: { from: markedFolder(location, stats.ino), to: relocate(from.location) } };
}

function requireSource({ disk }: Store, source: string | undefined): void {
  if (source === undefined || disk.stat(source)?.isDirectory()) return;
  throw new ProblemError(
    'drive-gone',
    `The folder ${source} is no longer there, so nothing was undone. Connect its drive, or give it back its name and place. If it was deleted, make an empty folder there.`,
  );
}

/** What Undo can do, and what it cannot. Writes nothing, and compares at most `mostBytes` of content. */
export function undoJournal(
  store: Store,
  { source }: UndoOptions,
  mostBytes: number,
  progress: Progress,
): { journal: Journal; obstacles: Obstacle[] } {
  const applied = readJournal(store, 'apply');
  requireDrives(store.disk, applied);
  requireSource(store, source);
  const relocate = afterMoves(applied);
  const reverse = (entry: Entry): Reversal =>
    isFolder(entry.from) ? reversedFolder(store, entry, relocate) : reversed(store, entry);
  const reversals = new Map(applied.entries.map((entry) => [entry, reverse(entry)]));
  const undoable = applied.entries.filter((entry) => reversals.get(entry)?.entry);
  for (const [entry, obstacle] of copiesToKeep(store, applied, undoable, mostBytes, progress)) {
    reversals.set(entry, { obstacle });
  }
  const homeless = entriesWithoutName(
    store,
    [...reversals.values()].flatMap(({ entry }) => entry ?? []),
  );

  const entries: Entry[] = [];
  const obstacles: Obstacle[] = [];
  const taken: Obstacle[] = [];
  for (const { entry, obstacle } of reversals.values()) {
    if (entry?.to !== undefined && homeless.has(entry)) {
      taken.push({ location: entry.to, why: 'name-taken', refusal: UNDO_REFUSALS.taken(entry.to) });
      continue;
    }
    if (entry) entries.push(entry);
    if (obstacle) obstacles.push(obstacle);
  }

  const survey = new Survey(store, UNDO_REFUSALS);
  for (const { from, to } of entries) {
    if (from) survey.placeOf(from.location);
    if (to !== undefined) survey.placeOf(to);
  }
  const foldersToRemove = applied.foldersToMake.filter((folder) => store.disk.stat(folder)?.isDirectory());
  for (const folder of foldersToRemove) survey.placeOf(folder);
  // A name is often taken only because another file stays, which is then the thing to say first.
  return { journal: checkedJournal(store, entries, survey, foldersToRemove), obstacles: [...obstacles, ...taken] };
}
