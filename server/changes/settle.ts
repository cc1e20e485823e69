import type { Stats } from 'node:fs';
import path from 'node:path';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { splitName } from '../names/checks.ts';
import { mayPass } from '../work/patience.ts';
import type { Disk, Store } from './disk.ts';
import { hasSize, isFolder, isRename, isUnchanged, type Journal, temporaryName } from './entry.ts';
import {
  type Action,
  AFTER,
  BEFORE,
  backupFile,
  changeState,
  OUTCOME,
  originalsFolder,
  type Phase,
  readJournal,
  readState,
  type Settled,
  syncState,
} from './journal.ts';
import { type Move, mainMoves, movesAside } from './moves.ts';
import { fixedFolders, namesOfFolders } from './nested.ts';
import { requireFolders } from './survey.ts';
import { namedProblem, patiently, syncTogether } from './trouble.ts';

export interface Recovery {
  state: Settled;
  problem?: Problem;
}

const NOTES_SHOWN = 5;
const LONGEST_RESCUED_STEM = 50;

/** What someone has done to the files meanwhile. */
type Notes = string[];

export async function syncFolders(disk: Disk, journal: Journal): Promise<void> {
  const existing = [...namesOfFolders(journal).flat(), ...journal.foldersToMake].filter((folder) => disk.stat(folder));
  await syncTogether(existing, (folder) => disk.syncFolder(folder));
  // On a drive that has gone, every file looks as if it had been dealt with.
  requireFolders(disk, fixedFolders(journal));
}

async function removeIfThere(disk: Disk, location: string, standsFor: string): Promise<void> {
  if (disk.stat(location)) await patiently(standsFor, () => disk.remove(location));
}

/** A backup may be a link to a file that is open in Excel. It then stays, and goes with the job's folder. */
function dropBackup(disk: Disk, location: string): void {
  try {
    if (disk.stat(location)) disk.remove(location);
  } catch (error) {
    if (!mayPass(error)) throw error;
  }
}

async function removeEmptyFolders(disk: Disk, folders: string[]): Promise<void> {
  for (const folder of folders.toReversed()) {
    if (disk.stat(folder)?.isDirectory()) await patiently(folder, () => disk.removeFolder(folder));
  }
}

/** Gives a file that was set aside, and may neither go back nor be removed, a name that its owner will see. */
async function rescue(disk: Disk, { from, to }: Move): Promise<string> {
  const { stem, extension } = splitName(path.basename(from));
  const start = path.join(path.dirname(from), [...stem].slice(0, LONGEST_RESCUED_STEM).join(''));
  let free = `${start} (recovered)${extension}`;
  for (let number = 2; disk.stat(free); number++) free = `${start} (recovered ${number})${extension}`;
  await patiently(from, () => disk.rename(to, free));
  return `The other version of ${path.basename(from)} was kept as ${free}.`;
}

/** Sync programs change times. A rename loses nothing, so its size will do; new content is deleted, so it is compared. */
function isAsMoved(disk: Disk, { to, mark, twin }: Move, stats: Stats): boolean {
  if (isUnchanged(stats, mark)) return true;
  return hasSize(stats, mark) && (twin === undefined || (!!disk.stat(twin) && disk.sameBytes(to, twin, () => {})));
}

/** Takes back a move if it was made. Returns a note where someone has been at its files since. */
async function moveBack(disk: Disk, move: Move): Promise<string | undefined> {
  const { from, to, mark, temporary } = move;
  const moved = disk.stat(to);
  const atStart = disk.stat(from);
  if (!moved) return atStart || temporary === 'from' ? undefined : `${from} is missing.`;
  if (atStart) {
    const isIt = (stats: Stats): boolean => (isFolder(mark) ? stats.ino === mark.folder : isUnchanged(stats, mark));
    const wasMoved = !temporary && isIt(moved) && !isIt(atStart);
    return wasMoved ? `${to} kept its new name, as its old one is taken.` : undefined;
  }
  if (temporary !== 'to' && !isAsMoved(disk, move, moved)) return `${to} has changed since, and was left as it is.`;
  await patiently(temporary === 'to' ? from : to, () => {
    if (!disk.stat(from)) disk.rename(to, from);
  });
  return undefined;
}

async function takeBackMoves(
  store: Store,
  action: Action,
  journal: Journal,
  notes: Notes,
  movesTried?: number,
): Promise<void> {
  for (const move of mainMoves(journal).slice(0, movesTried).reverse()) {
    const note = await moveBack(store.disk, move);
    if (note) notes.push(note);
  }
  await syncFolders(store.disk, journal);
  await changeState(store, `${action}-moving`, `${action}-preparing`);
}

async function takeBackPreparing(store: Store, action: Action, journal: Journal, notes: Notes): Promise<void> {
  const { disk } = store;
  for (const move of movesAside(journal).reverse()) {
    await moveBack(disk, move);
    if (disk.stat(move.to)) notes.push(await rescue(disk, move));
  }
  for (const [index, { to, content }] of journal.entries.entries()) {
    if (to !== undefined && content) await removeIfThere(disk, temporaryName(journal, index, to, 'new'), to);
  }
  await removeEmptyFolders(disk, journal.foldersToMake);
  await syncFolders(disk, journal);
  for (const { from } of journal.entries) {
    if (from?.backup && isUnchanged(disk.stat(from.location), from)) {
      dropBackup(disk, backupFile(store, from.backup));
    }
  }
  await disk.syncFolder(originalsFolder(store));
  await changeState(store, `${action}-preparing`, BEFORE[action]);
}

/** After the commit, removes what the job has replaced. */
export async function finish(store: Store, action: Action, journal: Journal, notes: Notes = []): Promise<void> {
  const { disk } = store;
  let leftovers = 0;
  for (const move of movesAside(journal, (entry) => !isRename(entry))) {
    leftovers++;
    const stats = disk.stat(move.to);
    if (isUnchanged(stats, move.mark)) await patiently(move.from, () => disk.remove(move.to));
    else if (stats) notes.push(await rescue(disk, move));
  }
  await removeEmptyFolders(disk, journal.foldersToRemove);
  if (leftovers + journal.foldersToRemove.length > 0) await syncFolders(disk, journal);
  if (action === 'undo') {
    for (const { content } of journal.entries) {
      if (content?.kind === 'backup') dropBackup(disk, content.location);
    }
    await disk.syncFolder(originalsFolder(store));
  }
  await changeState(store, `${action}-committed`, AFTER[action]);
}

function changedMeanwhile(store: Store, notes: Notes): Problem {
  const shown = notes.slice(0, NOTES_SHOWN);
  const more = notes.length > shown.length ? [`There are ${notes.length - shown.length} more like these.`] : [];
  const opening = 'Some files were changed while this job was interrupted, and none was overwritten.';
  const closing = `Any originals that it kept are in ${originalsFolder(store)}.`;
  return { code: 'changed-since', message: [opening, ...shown, ...more, closing].join(' ') };
}

/**
 * Brings a transaction that was cut off to its end if it was committed, and back to its start if not. It can itself be
 * cut off and run again. `movesTried` is known only to the process that ran the transaction.
 */
export async function settle(store: Store, movesTried?: number): Promise<Recovery> {
  const found = readState(store) ?? 'unapplied';
  const state = OUTCOME[found];
  if (state === found) return { state };
  const [action, phase] = found.split('-') as [Action, Phase];
  const journal = readJournal(store, action);
  try {
    await syncState(store);
    requireFolders(store.disk, fixedFolders(journal));
    const notes: Notes = [];
    if (phase === 'moving') await takeBackMoves(store, action, journal, notes, movesTried);
    await (phase === 'committed' ? finish : takeBackPreparing)(store, action, journal, notes);
    return notes.length > 0 ? { state, problem: changedMeanwhile(store, notes) } : { state };
  } catch (error) {
    const failure = namedProblem(error);
    if (!(failure instanceof ProblemError)) throw failure;
    const message = `${failure.message} This job stopped part-way and nothing is lost: Tidybatch will tidy up when you try again or restart it.`;
    return { state, problem: { code: failure.problem.code, message } };
  }
}
