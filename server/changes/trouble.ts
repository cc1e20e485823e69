import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import { inBatches } from '../work/arrays.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { mayPass, whileHeld } from '../work/patience.ts';

const SYNCS_AT_ONCE = 16;

/** A rename between two mounts of one drive. Only trying it tells them apart. */
export class CrossesDrives extends ProblemError {}

/** Waits out a file that is briefly in use. Any failure is named after `location`. */
export async function patiently(location: string, call: () => void | Promise<void>, isFolder = false): Promise<void> {
  try {
    await whileHeld(call);
  } catch (error) {
    // Windows refuses so while anything in a folder is open.
    if (isFolder && process.platform === 'win32' && mayPass(error)) {
      const message = `The folder ${path.basename(location)} cannot be renamed or moved. Close every file in it, and any window that shows it, then try again. If that does not help, you may lack permission.`;
      throw new ProblemError('file-in-use', message);
    }
    if (systemCode(error) !== 'EXDEV') throw diskProblem(error, path.basename(location), 'write');
    const message = `${location} is no longer on the drive that it was on. Check its drive and try again.`;
    throw new CrossesDrives('drive-gone', message);
  }
}

/** A failure to make `location`, perhaps as a copy of `source`. */
export function makingProblem(error: unknown, location: string, source?: string): Error {
  if (source !== undefined && (error as NodeJS.ErrnoException).path === source) {
    return diskProblem(error, path.basename(source), 'read');
  }
  return diskProblem(error, path.basename(location), 'write');
}

/** Any other system error, named after the path that it carries. */
export const namedProblem = (error: unknown): Error =>
  diskProblem(error, (error as NodeJS.ErrnoException | undefined)?.path ?? 'this job’s files', 'write');

/** A drive serves syncs that wait together with one flush. None is still running when this fails. */
export async function syncTogether<T>(items: T[], sync: (item: T) => Promise<void>): Promise<void> {
  for (const batch of inBatches(items, SYNCS_AT_ONCE)) {
    const outcomes = await Promise.allSettled(batch.map(async (item) => sync(item)));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
}
