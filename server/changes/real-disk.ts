import fs from 'node:fs';
import { promisify } from 'node:util';
import { systemCode } from '../work/disk-problems.ts';
import { readingFile } from '../work/lines.ts';
import type { Disk } from './disk.ts';
import type { Look } from './entry.ts';
import { copyBytes, sameBytes } from './file-bytes.ts';

const fsync = promisify(fs.fsync);
const MAY_BE_MISSING = { throwIfNoEntry: false };
/** What a drive answers when it has no such thing as owners, permissions or syncing a folder. */
const UNSUPPORTED = ['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EBADF'];

function rethrowUnless(codes: string[], error: unknown): undefined {
  if (!codes.includes(systemCode(error) ?? '')) throw error;
}

function tolerating<T>(codes: string[], call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    return rethrowUnless(codes, error);
  }
}

export function setLook(file: number, { mode, uid, gid, mtimeMs }: Look): void {
  // Apart, since anyone may choose among their own groups but only an administrator may give a file away.
  if (gid !== undefined) tolerating(UNSUPPORTED, () => fs.fchownSync(file, -1, gid));
  if (uid !== undefined) tolerating(UNSUPPORTED, () => fs.fchownSync(file, uid, -1));
  if (mtimeMs !== undefined) {
    // Node cuts seconds off at the microsecond, and takes a negative number to mean now.
    const time = mtimeMs < 0 ? new Date(mtimeMs) : (mtimeMs + 0.0005) / 1000;
    tolerating(UNSUPPORTED, () => fs.futimesSync(file, new Date(), time));
  }
  if (mode !== undefined) tolerating(UNSUPPORTED, () => fs.fchmodSync(file, mode));
}

async function sync(location: string, flags: string, look: Look): Promise<void> {
  const file = fs.openSync(location, flags);
  try {
    setLook(file, look);
    await fsync(file);
  } finally {
    fs.closeSync(file);
  }
}

function write(location: string, pieces: Iterable<string>): void {
  const file = fs.openSync(location, 'wx', 0o600);
  try {
    for (const piece of pieces) fs.writeFileSync(file, piece);
  } finally {
    fs.closeSync(file);
  }
}

export const realDisk: Disk = {
  stat: (location) => tolerating(['ENOTDIR', 'ENAMETOOLONG'], () => fs.lstatSync(location, MAY_BE_MISSING)),
  list: (folder) => tolerating(['ENOENT'], () => fs.readdirSync(folder)) ?? [],
  read: (location, into, position) => readingFile(location)(into, position),
  sameBytes,
  canWrite: (location) =>
    tolerating(['EACCES', 'EPERM', 'EROFS'], () => {
      fs.accessSync(location, fs.constants.W_OK);
      return true;
    }) ?? false,
  freeBytes(folder) {
    const drive = tolerating(UNSUPPORTED, () => fs.statfsSync(folder));
    // Some network drives report no size at all.
    return drive?.blocks ? drive.bavail * drive.bsize : Number.POSITIVE_INFINITY;
  },

  write,
  copy: copyBytes,
  link: (from, to) => fs.linkSync(from, to),
  rename: (from, to) => fs.renameSync(from, to),
  remove: (location) => fs.unlinkSync(location),
  makeFolder: (folder, isPrivate) => fs.mkdirSync(folder, isPrivate ? 0o700 : 0o777),
  removeFolder: (folder) => tolerating(['ENOTEMPTY', 'EEXIST'], () => fs.rmdirSync(folder)),

  syncFile: (location, look) => sync(location, 'r+', look),
  syncFolder: (folder) => sync(folder, 'r', {}).catch((error) => rethrowUnless(UNSUPPORTED, error)),
};
