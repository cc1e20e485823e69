import fs from 'node:fs';
import path from 'node:path';
import type { Opening } from '../../shared/api/openings.ts';
import { ProblemError } from '../../shared/problems.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { allowedPath, isInside, type Reach, sourceFolder } from './paths.ts';
import { walkedPath } from './select-paths.ts';
import { walk } from './walk.ts';

function isFolder(location: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch (error) {
    throw diskProblem(error, location, 'read');
  }
}

function folderAbove(locations: string[]): string {
  let folder = path.dirname(locations[0]);
  for (const location of locations) {
    while (!isInside(folder, path.dirname(location))) {
      if (folder === path.dirname(folder)) {
        throw new ProblemError(
          'invalid-request',
          'These files are on different drives. Send those of one drive at a time.',
        );
      }
      folder = path.dirname(folder);
    }
  }
  return folder;
}

/** One folder is the source. Anything else is ticked in the folder that holds it all, a folder with all that is in it. */
export function openingOf(reach: Reach, given: string[]): Opening {
  const locations = given.map((location) => allowedPath(reach, location));
  if (locations.length === 1 && isFolder(locations[0])) return { source: { folder: locations[0] } };
  const folder = sourceFolder(reach, { folder: folderAbove(locations) });
  const options = { dataFolder: reach.dataFolder, enter: () => true, onUnreadable() {}, progress: NO_PROGRESS };
  const files = locations.flatMap((location) =>
    isFolder(location) ? Array.from(walk(location, options), (file) => file.location) : location,
  );
  return { source: { folder }, paths: [...new Set(files.map((file) => walkedPath(folder, file)))] };
}
