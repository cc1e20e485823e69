import type { Stats } from 'node:fs';
import path from 'node:path';
import { sumOf } from '../work/arrays.ts';
import { systemCode } from '../work/disk-problems.ts';
import { whileHeld } from '../work/patience.ts';
import type { Progress } from '../work/progress.ts';
import { requireUnchanged } from './checks.ts';
import type { Store } from './disk.ts';
import { type Journal, type Look, type MarkedFile, temporaryName } from './entry.ts';
import { backupFile, originalsFolder } from './journal.ts';
import type { Refusals } from './refusals.ts';
import { makingProblem, patiently, syncTogether } from './trouble.ts';

/** For the bar: copying this much takes about as long as making a link. */
const LINK_BYTES = 64 * 1024;

interface Duplicate {
  source: MarkedFile;
  target: string;
  /** The file that a message should name. */
  standsFor: string;
  look: Look;
  /** Only between a job's originals and a name that is about to go. */
  mayLink: boolean;
}

function* duplicatesFor(store: Store, journal: Journal): Generator<Duplicate> {
  for (const [index, { from, to, content }] of journal.entries.entries()) {
    if (from?.backup) {
      const target = backupFile(store, from.backup);
      yield { source: from, target, standsFor: from.location, look: from.look ?? {}, mayLink: true };
    }
    if (to !== undefined && content) {
      const target = temporaryName(journal, index, to, 'new');
      yield {
        source: content,
        target,
        standsFor: to,
        look: content.look,
        mayLink: content.kind === 'backup',
      };
    }
  }
}

/**
 * Through a second name, a later edit would reach the original that is kept. And on Windows, removing one name of a
 * read-only file can make its other names writable.
 */
const isSafeToLink = ({ nlink, mode }: Stats): boolean =>
  nlink === 1 && (process.platform !== 'win32' || (mode & 0o200) !== 0);

function linked({ disk }: Store, { source, target }: Duplicate): boolean {
  try {
    disk.link(source.location, target);
    return true;
  } catch (error) {
    // Drives refuse links with many different codes. A real fault shows again in the copy.
    if (systemCode(error)) return false;
    throw error;
  }
}

/** Makes the folders, keeps the originals, and writes all new content under temporary names. No file changes yet. */
export async function prepare(store: Store, journal: Journal, refusals: Refusals, progress: Progress): Promise<void> {
  const { disk } = store;
  progress.expect(sumOf(journal.entries, ({ from, content }) => (from?.backup ? from.size : 0) + (content?.size ?? 0)));

  for (const folder of journal.foldersToMake) {
    try {
      // On a drive that ignores case, two of these may be one folder.
      if (!disk.stat(folder)?.isDirectory()) disk.makeFolder(folder, false);
    } catch (error) {
      throw makingProblem(error, folder);
    }
  }

  const copies: Duplicate[] = [];
  for (const duplicate of duplicatesFor(store, journal)) {
    const { source, target, standsFor, look, mayLink } = duplicate;
    progress.describe(`Saving ${path.basename(standsFor)}`);
    const stats = requireUnchanged(disk, source.location, source, refusals);
    // A backup that an earlier try left behind is of no use now that its original has been found whole.
    if (mayLink && disk.stat(target)) await patiently(standsFor, () => disk.remove(target));
    if (mayLink && isSafeToLink(stats) && linked(store, duplicate)) {
      // A link takes no time, whatever the file's size.
      const counted = Math.min(source.size, LINK_BYTES);
      progress.expect(counted - source.size);
      progress.advance(counted);
      continue;
    }
    await disk
      .copy(source.location, target, look.mode !== undefined, (bytes) => progress.advance(bytes))
      .catch((error) => Promise.reject(makingProblem(error, standsFor, source.location)));
    requireUnchanged(disk, source.location, source, refusals);
    copies.push(duplicate);
  }

  await syncTogether(copies, ({ target, standsFor, look }) => {
    progress.advance(0);
    return whileHeld(() => disk.syncFile(target, look)).catch((error) =>
      Promise.reject(makingProblem(error, standsFor)),
    );
  });
  if (journal.entries.some(({ from }) => from?.backup)) await disk.syncFolder(originalsFolder(store));

  for (const [index, { to, content }] of journal.entries.entries()) {
    if (to === undefined || !content) continue;
    const written = disk.stat(temporaryName(journal, index, to, 'new'));
    if (!written) throw refusals.missing(to);
    content.written = { size: written.size, mtimeMs: written.mtimeMs };
  }
}
