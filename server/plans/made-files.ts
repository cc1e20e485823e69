import fs from 'node:fs';
import path from 'node:path';
import { isOutputStep } from '../../shared/steps/index.ts';
import { type MadeFile, saveNote } from '../sources/earlier-results.ts';
import { inSource, type Plan } from './plan.ts';
import type { PlannedFile } from './planned-file.ts';
import { resultFiles } from './views/results.ts';

export interface Applied {
  mode: 'replace' | 'copy';
  folder: string;
}

/** How a result is known again, if `location` holds it under this `name`. */
export function madeFile({ recipe }: Plan, file: PlannedFile, name: string, location: string): MadeFile {
  const of = recipe.steps.some(isOutputStep) ? undefined : path.basename(file.madeFrom ?? file.path);
  // A copy has its original's name, and maybe its size.
  const isNew = file.status === 'created' && of !== name;
  return isNew ? { name, size: fs.statSync(location, { throwIfNoEntry: false })?.size, of } : { of };
}

/** The files that Apply added, to the source or to a folder of copies. */
function savedFiles(plan: Plan, { mode, folder }: Applied): MadeFile[] {
  const saved = (file: PlannedFile, location: string): MadeFile => ({
    ...madeFile(plan, file, path.basename(location), location),
    location,
  });
  if (mode === 'copy')
    return Array.from(resultFiles(plan, String), (each) => saved(each.file, path.join(folder, each.path)));
  return Array.from(
    plan.files.withStatus((status) => status === 'created'),
    (file) => saved(file, inSource(plan, file.path)),
  );
}

export const noteSavedFiles = (plan: Plan, job: { id: string; applied: Applied }, dataFolder: string): void =>
  saveNote(dataFolder, job.id, savedFiles(plan, job.applied));
