import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../../shared/api/common.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import type { Reach } from '../sources/paths.ts';
import { chooseFiles } from './make/choose-files.ts';
import { type PlanTools, withPlanning } from './make/make-plan.ts';
import { inSource, type Plan } from './plan.ts';
import { isSpared, type PlannedFile } from './planned-file.ts';

/** A file of a chore's folder. Without its size and time, its name alone says that it is the same. */
export interface ChoreFile {
  path: string;
  size?: number;
  mtimeMs?: number;
}

const fileAt = (planned: string, stamp?: Omit<ChoreFile, 'path'>): ChoreFile => ({
  path: planned,
  size: stamp?.size,
  mtimeMs: stamp?.mtimeMs,
});

/** The files that a recipe chooses now. */
export function choreFiles(
  { source, recipe }: { source: Source; recipe: Recipe },
  tools: PlanTools & { reach: Reach; scratchFolder: string },
): Promise<ChoreFile[]> {
  const { reach, scratchFolder } = tools;
  return withPlanning({ source, recipe, reach, scratchFolder, folder: scratchFolder }, tools, async (planning) =>
    (await chooseFiles(planning)).inputs.map((input) =>
      fileAt(input.path, recipe.select?.kind === 'folders' ? undefined : input.stamp),
    ),
  );
}

function asLeft(plan: Plan, file: PlannedFile): ChoreFile[] {
  if (file.status === 'removed' || path.isAbsolute(file.newPath ?? file.path)) return [];
  // Editing a renamed file must not get it renamed again.
  if (file.status === 'changed' && file.newPath) return [fileAt(file.newPath)];
  const stamp =
    file.status === 'unchanged' ? file.stamp : fs.statSync(inSource(plan, file.path), { throwIfNoEntry: false });
  return stamp ? [fileAt(file.path, stamp)] : [];
}

/** The files that a job has dealt with, as it leaves them. `only` is the one result that was downloaded. */
export function handledFiles(plan: Plan, { inPlace, only }: { inPlace: boolean; only?: string }): ChoreFile[] {
  const files = [...plan.files].filter((file) => file.status !== 'blocked' && !isSpared(file));
  if (inPlace) return files.flatMap((file) => asLeft(plan, file));
  const result = files.find((file) => file.path === only);
  const source = result?.status === 'created' ? result.madeFrom : only;
  const sources = files.filter((file) => file.status !== 'created' && (source === undefined || file.path === source));
  return sources.map((file) => fileAt(file.path, file.stamp));
}
