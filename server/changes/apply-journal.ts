import type { Stats } from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { KnownFile } from '../work/stamp.ts';
import type { Change, ChangeSet } from './change.ts';
import { checkedJournal, requireFreeNames, requireUnchanged } from './checks.ts';
import type { Store } from './disk.ts';
import {
  type Content,
  type Entry,
  type Journal,
  type Look,
  lookOf,
  markedFile,
  markedFolder,
  permissionsOf,
} from './entry.ts';
import { depthAmong } from './nested.ts';
import { applyRefusals } from './refusals.ts';
import { requireFolders, Survey } from './survey.ts';

export interface ApplyOptions {
  /** An earlier Apply was taken back. Its renames and links changed the files' change times, and on FAT their numbers. */
  triedBefore: boolean;
  /** Also checks what Apply checks anyway, just before each move. */
  thorough: boolean;
  /** Treats each folder as a drive of its own. */
  copyBetweenFolders: boolean;
}

const LONGEST_BACKUP_NAME = 60;

/** The number keeps equal names apart; the end of a long name keeps its extension. */
const backupName = (index: number, location: string): string =>
  `${index + 1}-${[...path.basename(location)].slice(-LONGEST_BACKUP_NAME).join('')}`;

/** What Apply will do, or the reason why it must not. Writes nothing. */
export function applyJournal(store: Store, set: ChangeSet, options: ApplyOptions): Journal {
  const { disk } = store;
  const refusals = applyRefusals(set.whenTaken);
  const survey = new Survey(store, refusals);

  function asPreviewed({ location, stamp }: KnownFile): Stats {
    const stats = requireUnchanged(disk, location, stamp, refusals);
    const touched = stats.ctimeMs !== stamp.ctimeMs || stats.ino !== stamp.ino;
    if (touched && !options.triedBefore) throw refusals.changed(location);
    return stats;
  }

  function plainFile(location: string): Stats {
    const stats = disk.stat(location);
    if (!stats) throw refusals.missing(location);
    if (!stats.isFile()) throw refusals.changed(location);
    return stats;
  }

  const result = (location: string, look: Look): Content => ({
    ...markedFile(location, plainFile(location)),
    kind: 'result',
    look,
  });

  function create({ to, content, like }: Change & { kind: 'create' }): Entry {
    survey.placeOf(to);
    if (like === undefined) return { to, content: result(content, {}) };
    const model = plainFile(like);
    if (like !== content) return { to, content: result(content, permissionsOf(model)) };
    return { to, content: { ...markedFile(content, model), kind: 'copy', look: lookOf(model) } };
  }

  function move({ file, to }: Change & { kind: 'move' }): Entry {
    const from = markedFile(file.location, file.stamp);
    const [here, there] = [survey.placeOf(file.location), survey.placeOf(to)];
    if (options.copyBetweenFolders ? here === there : here.device === there.device) {
      if (options.thorough || here.existing !== path.dirname(file.location)) asPreviewed(file);
      return { from, to };
    }
    const look = lookOf(asPreviewed(file));
    return { from: { ...from, look }, to, content: { ...from, kind: 'carried', look } };
  }

  const moving = new Set(set.changes.flatMap((change) => (change.kind === 'folder' ? change.location : [])));
  function moveFolder({ location, to: final }: Change & { kind: 'folder' }): Entry {
    const stats = disk.stat(location);
    if (!stats) throw refusals.missing(location);
    if (!stats.isDirectory()) throw refusals.changed(location);
    const to = depthAmong(moving, location) > 0 ? path.join(path.dirname(location), path.basename(final)) : final;
    const [here, there] = [survey.placeOf(location), survey.placeOf(to)];
    if (here.device !== there.device || stats.dev !== here.device || options.copyBetweenFolders) {
      const message = `The folder ${path.basename(location)} can only be moved within its drive. To take it to another, choose the files in it and move those.`;
      throw new ProblemError('cannot-replace', message);
    }
    return { from: markedFolder(location, stats.ino), to };
  }

  function entryFor(change: Change, index: number): Entry {
    if (change.kind === 'create') return create(change);
    if (change.kind === 'folder') return moveFolder(change);
    if (change.kind === 'move') return move(change);
    const { location } = change.file;
    survey.placeOf(location);
    const stats = asPreviewed(change.file);
    const from = { ...markedFile(location, stats), look: lookOf(stats), backup: backupName(index, location) };
    if (change.kind === 'trash') return { from };
    // A rename would get past the file's own protection, which someone set on purpose.
    if ((stats.mode & 0o222) === 0 || !disk.canWrite(location)) {
      const name = path.basename(location);
      throw new ProblemError(
        'read-only',
        `${name} is read-only. Allow changes to it, or save copies to another folder.`,
      );
    }
    const to = change.to ?? location;
    survey.placeOf(to);
    return { from, to, content: result(change.content, permissionsOf(stats)) };
  }

  for (const input of set.inputs) asPreviewed(input);
  const entries = set.changes.map(entryFor);
  if (set.destinations) requireFolders(disk, set.destinations);
  // A clash is worth knowing of before a long copy.
  if (options.thorough || entries.some((entry) => entry.content)) requireFreeNames(store, entries, refusals);
  return checkedJournal(store, entries, survey, []);
}
