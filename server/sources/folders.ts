import fsp from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { FolderListing } from '../../shared/api/sources.ts';
import { LIMITS } from '../../shared/limits.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { EntryReader } from './entries.ts';
import { knownFolders } from './known-folders.ts';
import { inNaturalOrder } from './natural-order.ts';
import { allowedPath, isInRoots, type Reach, realPath, sourceFolder } from './paths.ts';
import { mountFolders, reachable } from './roots.ts';

type Place = FolderListing['folders'][number];

function placeAt(location: string): Place {
  return { name: location === realPath(os.homedir()) ? 'Home' : path.basename(location) || location, path: location };
}

async function isOpenFolder(reach: Reach, location: string): Promise<boolean> {
  try {
    return (await fsp.stat(allowedPath(reach, location))).isDirectory();
  } catch {
    return false;
  }
}

/** A folder of drives stands for the drives in it, and the home folder brings its best-known folders. */
async function placesOf(root: string): Promise<string[]> {
  if (!(await reachable(root))) return [];
  const below = (names: string[]): string[] => names.map((name) => path.join(root, name));
  if (mountFolders().includes(root)) return below(await fsp.readdir(root).catch(() => []));
  return root === realPath(os.homedir()) ? [root, ...(await knownFolders())] : [root];
}

async function startingPlaces(reach: Reach): Promise<Place[]> {
  const candidates = new Set((await Promise.all(reach.roots.map(placesOf))).flat());
  const places: Place[] = [];
  for (const location of candidates) if (await isOpenFolder(reach, location)) places.push(placeAt(location));
  return places;
}

function trailTo(reach: Reach, folder: string): Place[] {
  const trail = [placeAt(folder)];
  for (let at = folder; !reach.roots.includes(at); ) {
    const parent = path.dirname(at);
    if (parent === at || !isInRoots(reach.roots, parent)) break;
    at = parent;
    trail.unshift(placeAt(at));
  }
  return trail;
}

async function contentsOf(
  reach: Reach,
  folder: string,
): Promise<Pick<FolderListing, 'folders' | 'files' | 'fileCount'>> {
  const place = (name: string): Place => ({ name, path: path.join(folder, name) });
  const folders: string[] = [];
  const files: string[] = [];
  try {
    for (const { name, kind } of new EntryReader().read(path.join(folder, path.sep))) {
      if (kind === 'file') files.push(name);
      else if (kind === 'folder' || (kind === 'link' && (await isOpenFolder(reach, place(name).path)))) {
        if (place(name).path !== reach.dataFolder) folders.push(name);
      }
    }
  } catch (error) {
    throw diskProblem(error, folder, 'read');
  }
  const sized = async (file: Place): Promise<FolderListing['files'][number]> => ({
    ...file,
    bytes: (await fsp.stat(file.path).catch(() => undefined))?.size ?? 0,
  });
  return {
    folders: inNaturalOrder(folders).map(place),
    files: await Promise.all(inNaturalOrder(files).slice(0, LIMITS.pageItems).map(place).map(sized)),
    fileCount: files.length,
  };
}

/** What a folder holds; without one, the places to start from. */
export async function listFolder(reach: Reach, given?: string): Promise<FolderListing> {
  if (!given) {
    return {
      path: null,
      separator: path.sep,
      trail: [],
      folders: await startingPlaces(reach),
      files: [],
      fileCount: 0,
    };
  }
  const folder = sourceFolder(reach, { folder: given });
  return { path: folder, separator: path.sep, trail: trailTo(reach, folder), ...(await contentsOf(reach, folder)) };
}
