import type { Problem } from '../../../shared/problems.ts';
import type { Folder } from './folders.ts';

/** A name that a file, or a copy of it, wants. */
export interface Claim {
  /** The file's path in the source. */
  path: string;
  oldName: string;
  folder: Folder;
  stem: string;
  extension: string;
  /** The most characters that the name may have with a number. */
  most?: number;
  /** What it gets: the name that it wants, or that with a number. */
  name: string;
}

/** Claims that are granted, numbered or refused together. */
export interface Party {
  claims: Claim[];
  /** The folder in which it gives up its old names, unless it is blocked. Copies give up none. */
  leaves?: Folder;
  blocked?: { path: string; problem: Problem };
}

export function clash({ path, folder, name }: Claim, why: string): Party['blocked'] {
  const message = `${path} cannot become ${folder.prefix}${name}, because ${why}. Choose another name, or have clashes numbered.`;
  return { path, problem: { code: 'name-clash', message } };
}

export function invalidName(path: string, name: string, why: string): Problem {
  return { code: 'invalid-name', message: `${path} cannot be called “${name}”, because ${why}. Choose another name.` };
}
