import fs from 'node:fs';
import fsp from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProblemError } from '../../shared/problems.ts';
import { knownFolders } from './known-folders.ts';
import { ANYWHERE, realPath } from './paths.ts';

/** A network drive that is out of reach can take a minute to say so. */
const DRIVE_WAIT_MS = 1500;
const DRIVE_LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The folders below which drives appear, so that one plugged in later is in reach too. */
export function mountFolders(): string[] {
  if (process.platform === 'win32') return [];
  return process.platform === 'darwin' ? ['/Volumes'] : ['/media', '/run/media', '/mnt'];
}

/** The real path of a folder, if it answers in good time. */
export function reachable(folder: string): Promise<string | undefined> {
  const real = fsp.realpath(folder).catch(() => undefined);
  return Promise.race([real, sleep(DRIVE_WAIT_MS, undefined, { ref: false })]);
}

async function usualRoots(): Promise<string[]> {
  const letters = process.platform === 'win32' ? DRIVE_LETTERS.map((letter) => `${letter}:\\`) : [];
  const moved = (await knownFolders()).filter((folder) => folder.startsWith('\\\\'));
  // A mapped drive's real path is its network share, and an office may keep Documents on one.
  const shares = await Promise.all([...letters, ...moved].map(reachable));
  return [
    ...[os.homedir(), ...mountFolders()].map((root) => realPath(root)),
    ...letters,
    ...shares.filter((share) => share !== undefined),
  ];
}

function givenRoot(root: string): string {
  if (root === ANYWHERE) return root;
  const real = realPath(path.resolve(root));
  if (fs.statSync(real, { throwIfNoEntry: false })?.isDirectory()) return real;
  throw new ProblemError('not-found', `There is no folder “${root}”. Check the path after --root.`);
}

/** The real paths of the given roots; without any, the home folder and the drives. */
export async function findRoots(given: string[] = []): Promise<string[]> {
  return [...new Set(given.length > 0 ? given.map(givenRoot) : await usualRoots())];
}
