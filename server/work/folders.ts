// Node's `readdir` and recursive `rm` hold all of a folder's names at once, and a job's folder may have a million.
import fs from 'node:fs';
import path from 'node:path';
import { diskProblem, systemCode } from './disk-problems.ts';
import { mayPass } from './patience.ts';

const ENTRIES_PER_READ = 1024;
const REMOVED_AT_ONCE = 64;
const WHOLLY = { recursive: true, force: true, maxRetries: 3 };

function* entriesIn(open: fs.Dir): Generator<fs.Dirent> {
  try {
    for (let entry = open.readSync(); entry; entry = open.readSync()) yield entry;
  } catch (error) {
    throw diskProblem(error, open.path, 'read');
  } finally {
    open.closeSync();
  }
}

/** In the drive's own order. It throws at once if the folder cannot be opened, which stays open until the loop ends. */
export const entriesOf = (folder: string): Iterable<fs.Dirent> =>
  entriesIn(fs.opendirSync(folder, { bufferSize: ENTRIES_PER_READ }));

async function removeContents(folder: string): Promise<void> {
  const removing: Promise<unknown>[] = [];
  for await (const entry of await fs.promises.opendir(folder, { bufferSize: ENTRIES_PER_READ })) {
    const location = path.join(folder, entry.name);
    if (entry.isDirectory()) await removeFolder(location);
    else removing.push(fs.promises.unlink(location).catch(() => {}));
    if (removing.length === REMOVED_AT_ONCE) await Promise.all(removing.splice(0));
  }
  await Promise.all(removing);
}

/** Removes a folder or file of our own. What another program still holds stays until the next clearing. */
export async function removeFolder(folder: string): Promise<void> {
  const ignore = (): undefined => {};
  // A link is only unlinked. `rm` then deals with what a plain unlink could not, such as a read-only file on Windows.
  if ((await fs.promises.lstat(folder).catch(ignore))?.isDirectory()) await removeContents(folder).catch(ignore);
  await fs.promises.rm(folder, WHOLLY).catch(ignore);
}

/** What another program still holds goes when the process ends, or at the next start. */
export function removeFolderSync(folder: string): void {
  try {
    fs.rmSync(folder, WHOLLY);
  } catch (error) {
    if (!mayPass(error) && systemCode(error) !== 'ENOTEMPTY') throw error;
  }
}

/** The size of everything below a folder, as far as it is still there. */
export function folderBytes(folder: string): number {
  if (!fs.existsSync(folder)) return 0;
  let bytes = 0;
  for (const entry of entriesOf(folder)) {
    const location = path.join(folder, entry.name);
    if (entry.isDirectory()) bytes += folderBytes(location);
    else bytes += fs.lstatSync(location, { throwIfNoEntry: false })?.size ?? 0;
  }
  return bytes;
}
