import { createReadStream } from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { nameKey } from '../../shared/file-names.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { walk } from './walk.ts';

export interface IncomingFile {
  /** Relative, with `/`. */
  path: string;
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  modified?: Date;
}

export type IncomingFiles = AsyncIterable<IncomingFile> | Iterable<IncomingFile>;

/** The same names are refused on every system: those that could lead out of a folder on any of them. */
function partsOf(name: string): string[] {
  const leadsOut = /^([\\/]|[a-z]:[\\/])|\0|(^|[\\/])\.\.[. ]*([\\/]|$)/i.test(name);
  const namesStream = process.platform === 'win32' && name.includes(':');
  const parts = name.split('/').filter((part) => part !== '' && part !== '.');
  if (leadsOut || namesStream || parts.length === 0) {
    throw new ProblemError('forbidden-path', `“${name}” cannot be the name of a dropped file. Give a relative path.`);
  }
  return parts;
}

async function save(file: IncomingFile, location: string, madeFolder: string | undefined): Promise<number> {
  try {
    const parent = path.dirname(location);
    if (parent !== madeFolder) await fsp.mkdir(parent, { recursive: true });
    // The usual permissions, since copies take theirs from here. The data folder keeps others out.
    await fsp.writeFile(location, file.content, { flag: 'wx' });
    if (file.modified) await fsp.utimes(location, file.modified, file.modified);
    return (await fsp.stat(location)).size;
  } catch (error) {
    if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(systemCode(error) ?? '')) {
      throw diskProblem(error, file.path, 'write');
    }
    throw new ProblemError(
      'name-clash',
      `Two of the dropped files are named “${file.path}”. Rename one, or drop their folders.`,
    );
  }
}

/** Writes the files below `folder`, and names the lot after its one file or folder, or its first. */
export async function receiveFiles(
  incoming: IncomingFiles,
  folder: string,
): Promise<{ name: string; files: number; bytes: number }> {
  let lastFolder: string | undefined;
  let first: string | undefined;
  let files = 0;
  let bytes = 0;
  for await (const file of incoming) {
    if (++files > LIMITS.filesPerJob) {
      throw new ProblemError(
        'too-large',
        `At most ${LIMITS.filesPerJob.toLocaleString('en')} files can be dropped at once. Drop fewer.`,
      );
    }
    const parts = partsOf(file.path);
    const location = path.join(folder, ...parts);
    first ??= parts[0];
    bytes += await save(file, location, lastFolder);
    lastFolder = path.dirname(location);
  }
  if (first === undefined) throw new ProblemError('invalid-request', 'No files arrived. Drop at least one file.');
  let others = -1;
  for await (const _ of await fsp.opendir(folder, { bufferSize: 1024 })) others++;
  return { name: others === 0 ? first : `${first} and ${others} more`, files, bytes };
}

/** The incoming files, and then those of an earlier upload's folder that they do not replace. */
export async function* besideFilesOf(incoming: IncomingFiles, folder: string): AsyncGenerator<IncomingFile> {
  const arrived = new Set<string>();
  for await (const file of incoming) {
    arrived.add(nameKey(file.path));
    yield file;
  }
  const everywhere = { dataFolder: '', enter: () => true, onUnreadable() {}, progress: NO_PROGRESS };
  for (const { path: name, location } of walk(folder, everywhere)) {
    if (arrived.has(nameKey(name))) continue;
    yield { path: name, modified: (await fsp.stat(location)).mtime, content: createReadStream(location) };
  }
}
