import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProblemError } from '../../shared/problems.ts';
import { inBatches } from '../work/arrays.ts';
import { diskProblem, meansInUse, systemCode } from '../work/disk-problems.ts';

/** Virus scanners and search indexers hold a file for a moment; Excel holds it until it is closed. */
const RETRY_WAITS_MS = [10, 40, 150, 300, 500];
const SYNCS_AT_ONCE = 16;

/** A rename between two mounts of one drive. Only trying it tells them apart. */
export class CrossesDrives extends ProblemError {}

/** Runs a call again after it failed because a file was in use. Any failure is then named after `location`. */
export async function retry(failure: unknown, location: string, call: () => void): Promise<void> {
  let error = failure;
  for (const wait of RETRY_WAITS_MS) {
    if (!meansInUse(systemCode(error))) break;
    await sleep(wait);
    try {
      return call();
    } catch (again) {
      error = again;
    }
  }
  if (systemCode(error) === 'EXDEV')
    throw new CrossesDrives(
      'drive-gone',
      `${location} is no longer on the drive that it was on. Check its drive and try again.`,
    );
  throw diskProblem(error, path.basename(location), 'write');
}

export async function patiently(location: string, call: () => void): Promise<void> {
  try {
    call();
  } catch (error) {
    await retry(error, location, call);
  }
}

/** A failure to make `location`, perhaps as a copy of `source`. Nobody can hold open a file that is not there yet. */
export function makingProblem(error: unknown, location: string, source?: string): Error {
  if (source !== undefined && (error as NodeJS.ErrnoException).path === source) {
    return diskProblem(error, path.basename(source), 'read');
  }
  const cause = systemCode(error) === 'EPERM' ? Object.assign(new Error(), { code: 'EACCES' }) : error;
  return diskProblem(cause, path.basename(location), 'write');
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
