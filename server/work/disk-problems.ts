import { type ProblemCode, ProblemError } from '../../shared/problems.ts';

type Doing = 'read' | 'write';

const GONE = new Set([
  'ENODEV',
  'ENXIO',
  'EIO',
  'ESTALE',
  'ENOTCONN',
  'ECONNRESET',
  'ETIMEDOUT',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  // What Node reports for Windows' "device not ready" and "network name no longer available".
  'UNKNOWN',
]);

/** The code of an error from the operating system, such as `ENOENT`. Node's own `ERR_*` errors are faults of ours. */
export function systemCode(error: unknown): string | undefined {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  return typeof code === 'string' && /^(E[A-Z0-9]+|UNKNOWN)$/.test(code) ? code : undefined;
}

export const meansInUse = (code: string | undefined): boolean => code === 'EBUSY' || code === 'ETXTBSY';

function denied(code: string, name: string, doing: Doing, platform: string): [ProblemCode, string] {
  if (platform === 'darwin' && code === 'EPERM') {
    const locked = doing === 'write' ? ' If the file is locked, unlock it in Get Info.' : '';
    return [
      doing === 'read' ? 'unreadable' : 'read-only',
      `macOS keeps Tidybatch away from ${name}. In System Settings, open Privacy & Security, then Files & Folders, and allow Terminal.${locked}`,
    ];
  }
  return doing === 'read'
    ? ['unreadable', `You do not have permission to open ${name}. Ask its owner for access.`]
    : [
        'read-only',
        `You do not have permission to change ${name}, or it is read-only. Ask its owner, or save copies to another folder.`,
      ];
}

function explain(code: string, name: string, doing: Doing, platform: string): [ProblemCode, string] {
  if (meansInUse(code)) {
    const program = /\.(csv|tsv|xl\w+)$/i.test(name) ? 'Excel' : 'the program that has it open';
    return ['file-in-use', `Close ${name} in ${program} and try again.`];
  }
  if (GONE.has(code))
    return ['drive-gone', `The drive that holds ${name} is not answering. Reconnect it and try again.`];
  switch (code) {
    case 'ENOSPC':
    case 'EDQUOT':
      return ['disk-full', `There is no room on the disk for ${name}. Free some space and try again.`];
    case 'EFBIG':
      return ['too-large', `${name} is too large for this kind of drive. Save it to another drive.`];
    case 'EROFS':
      return ['read-only', `${name} is on a read-only drive. Save copies to another folder instead.`];
    case 'EACCES':
    case 'EPERM':
      return denied(code, name, doing, platform);
    case 'ENOENT':
    case 'ENOTDIR':
      return doing === 'read'
        ? ['not-found', `${name} was not found. Check that it was not moved and that its drive is connected.`]
        : ['drive-gone', `${name} or its folder is no longer there. Check that its drive is connected and try again.`];
    case 'EEXIST':
    case 'ENOTEMPTY':
      return ['name-clash', `There is already something named ${name}. Move it away or choose another name.`];
    case 'EISDIR':
      return [doing === 'read' ? 'unreadable' : 'name-clash', `${name} is a folder, not a file. Choose another name.`];
    case 'ENAMETOOLONG':
      return ['invalid-name', `The name or path of ${name} is too long for its drive. Choose a shorter one.`];
    case 'EMFILE':
    case 'ENFILE':
      return ['too-busy', `Too many files are open to ${doing} ${name}. Close some programs and try again.`];
    default:
      return doing === 'read'
        ? ['unreadable', `${name} could not be read (${code}). Check the file and its drive, then try again.`]
        : ['interrupted', `${name} could not be written (${code}). Check its name and its drive, then try again.`];
  }
}

/** A system error as a problem that the person can mend. Any other error is returned as it is. */
export function diskProblem(error: unknown, name: string, doing: Doing, platform: string = process.platform): Error {
  const code = systemCode(error);
  if (code) return new ProblemError(...explain(code, name, doing, platform));
  return error instanceof Error ? error : new Error(String(error));
}
