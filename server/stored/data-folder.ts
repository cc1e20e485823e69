import fs from 'node:fs';
import path from 'node:path';
import { uploadsFolder } from '../sources/paths.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';

export const jobsFolder = (dataFolder: string): string => path.join(dataFolder, 'jobs');
export const recipesFolder = (dataFolder: string): string => path.join(dataFolder, 'recipes');
export const choresFolder = (dataFolder: string): string => path.join(dataFolder, 'chores');
export const locksFolder = (dataFolder: string): string => path.join(dataFolder, 'locks');
export const temporaryFolder = (dataFolder: string): string => path.join(dataFolder, 'temporary');

/** Backups hold people's personal data. A drive without permissions, or a folder that is not ours, stays as it is. */
function makePrivate(folder: string): void {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  try {
    fs.chmodSync(folder, 0o700);
  } catch (error) {
    if (!['EPERM', 'ENOTSUP'].includes(systemCode(error) ?? '')) throw error;
  }
}

/** Makes whatever is missing of the data folder, and returns its real path. */
export function prepareDataFolder(given: string): string {
  try {
    makePrivate(path.resolve(given));
    const dataFolder = fs.realpathSync.native(path.resolve(given));
    for (const part of [jobsFolder, recipesFolder, choresFolder, uploadsFolder, locksFolder, temporaryFolder]) {
      makePrivate(part(dataFolder));
    }
    return dataFolder;
  } catch (error) {
    throw diskProblem(error, given, 'write');
  }
}
