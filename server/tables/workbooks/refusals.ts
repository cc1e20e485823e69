import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { diskProblem } from '../../work/disk-problems.ts';

export function damaged(name: string): ProblemError {
  return new ProblemError(
    'bad-workbook',
    `${name} is damaged or is not a workbook. Open it in Excel and save it as a new .xlsx or CSV file, or get a fresh copy.`,
  );
}

export function holdsPlainText(name: string): ProblemError {
  return new ProblemError(
    'bad-workbook',
    `${name} holds text of a kind that Tidybatch does not read as a workbook. Open it in Excel and save it as .xlsx or CSV.`,
  );
}

export function passwordProtected(name: string): ProblemError {
  return new ProblemError(
    'protected-workbook',
    `${name} is protected with a password. Open it in Excel, remove the password (File > Info > Protect Workbook) and save a copy.`,
  );
}

export function tooLarge(name: string, mostBytes: number, saveAs: string): ProblemError {
  const megabytes = (mostBytes / 2 ** 20).toLocaleString('en');
  return new ProblemError(
    'too-large',
    `${name} is larger than ${megabytes} MB when unpacked, the limit for this kind of workbook. Open it in Excel and save the sheet as ${saveAs}.`,
  );
}

export function rowTooLong(name: string): ProblemError {
  return new ProblemError(
    'too-large',
    `${name} has a row of more than ${LIMITS.rowBytes / 2 ** 20} MB, which is the most that a row can hold.`,
  );
}

export type Refuse = (what: string, limit: number) => ProblemError;

export const beyondExcel =
  (name: string, advice: string): Refuse =>
  (what, limit) =>
    new ProblemError('too-large', `${name} has ${what} than Excel can hold (${limit.toLocaleString('en')}). ${advice}`);

const isSystemError = (error: unknown): boolean => error instanceof Error && 'syscall' in error;

/** For an error from a library that was given the workbook's bytes. */
export function readProblem(error: unknown, name: string): Error {
  if (error instanceof ProblemError) return error;
  return isSystemError(error) ? diskProblem(error, name, 'read') : damaged(name);
}

/** Leaves alone what the disk did not cause, such as a cancellation. */
export function writeProblem(error: unknown, name: string): unknown {
  return isSystemError(error) ? diskProblem(error, name, 'write') : error;
}

const MOST_NAMED_SHEETS = 10;

export function listSheets(names: string[]): string {
  const named = names.slice(0, MOST_NAMED_SHEETS).map((name) => `“${name}”`);
  const rest = names.length - named.length;
  return new Intl.ListFormat('en-GB').format(rest > 0 ? [...named, `${rest} more`] : named);
}
