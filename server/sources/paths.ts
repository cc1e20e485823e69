import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../../shared/api/common.ts';
import { ProblemError } from '../../shared/problems.ts';

/** Where Tidybatch may read and write. Real paths, and plain data so that it can cross threads. */
export interface Reach {
  roots: string[];
  dataFolder: string;
}

/** As a root, it opens every folder but the data folder. For the command line, which its user alone can drive. */
export const ANYWHERE = '*';

const MOST_LINKS = 40;
const UPLOAD_ID = /^[\w-]{1,64}$/;

export const uploadsFolder = (dataFolder: string): string => path.join(dataFolder, 'uploads');

/** Whether `location` is `folder` or lies below it. Whole segments are compared, so `/a-b` is not inside `/a`. */
export function isInside(folder: string, location: string, paths: path.PlatformPath = path): boolean {
  const way = paths.relative(folder, location);
  return way !== '..' && !way.startsWith(`..${paths.sep}`) && !paths.isAbsolute(way);
}

export function isInRoots(roots: string[], location: string, paths: path.PlatformPath = path): boolean {
  return roots.some((root) => root === ANYWHERE || isInside(root, location, paths));
}

/**
 * Whether a path may even be looked up. On Windows, merely asking about `\\host\share` signs in to that host,
 * `\\.\` names a device, and a colon after the drive names a hidden stream.
 */
export function isSafeToLookUp(location: string, roots: string[], paths: path.PlatformPath = path): boolean {
  if (location.includes('\0')) return false;
  if (paths.sep === '/') return true;
  if (location.includes(':', 2)) return false;
  return !/^[\\/]{2}/.test(location) || isInRoots(roots, location, paths);
}

const outOfReach = (location: string): ProblemError =>
  new ProblemError(
    'forbidden-path',
    `“${location}” is outside the folders that Tidybatch may use. Choose another place, or start Tidybatch with --root.`,
  );

function linkTarget(location: string): string | undefined {
  try {
    return path.resolve(path.dirname(location), fs.readlinkSync(location));
  } catch {
    return undefined;
  }
}

/** Resolves links as far as the path exists. A link to nothing is followed too, since writing through it would. */
export function realPath(location: string, linksLeft: number = MOST_LINKS): string {
  try {
    return fs.realpathSync.native(location);
  } catch {
    const parent = path.dirname(location);
    if (parent === location) return location;
    const inRealParent = path.join(realPath(parent, linksLeft), path.basename(location));
    const target = linkTarget(inRealParent);
    if (target === undefined) return inRealParent;
    if (linksLeft === 0) throw outOfReach(location);
    return realPath(target, linksLeft - 1);
  }
}

function lookUp(reach: Reach, location: string): string {
  if (!path.isAbsolute(location)) {
    throw new ProblemError('forbidden-path', `“${location}” is not a full path. Give it from the top of the drive.`);
  }
  const tidy = path.resolve(location);
  if (!isSafeToLookUp(tidy, [...reach.roots, reach.dataFolder])) throw outOfReach(location);
  return realPath(tidy);
}

function checkReach(reach: Reach, real: string, given: string): string {
  if (isInside(reach.dataFolder, real)) {
    throw new ProblemError('forbidden-path', `“${given}” is where Tidybatch keeps its own data. Choose another place.`);
  }
  if (!isInRoots(reach.roots, real)) throw outOfReach(given);
  return real;
}

/** The real path of a place inside the roots and outside the data folder. It need not exist yet. */
export function allowedPath(reach: Reach, location: string): string {
  return checkReach(reach, lookUp(reach, location), location);
}

function isFolder(location: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch {
    return false;
  }
}

/** The real path of a source's folder, which exists. */
export function sourceFolder(reach: Reach, source: Source): string {
  if ('folder' in source) {
    const folder = allowedPath(reach, source.folder);
    if (isFolder(folder)) return folder;
    throw new ProblemError('not-found', `There is no folder “${source.folder}”. Check that its drive is connected.`);
  }
  const folder = path.join(uploadsFolder(reach.dataFolder), source.upload);
  if (UPLOAD_ID.test(source.upload) && isFolder(folder)) return folder;
  throw new ProblemError('not-found', 'The dropped files are no longer here. Drop them again.');
}

/** The real path of `given`, relative to a source's folder or absolute. An upload opens its own folder and no more. */
export function pathInSource(reach: Reach, folder: string, given: string): string {
  const real = lookUp(reach, path.resolve(folder, given));
  const isUpload = isInside(reach.dataFolder, folder);
  return isUpload && isInside(folder, real) ? real : checkReach(reach, real, given);
}
