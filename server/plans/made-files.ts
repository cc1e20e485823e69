import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isOutputStep } from '../../shared/steps/index.ts';
import { contentKey, type MadeFile, saveNote } from '../sources/earlier-results.ts';
import { inSource, type Plan } from './plan.ts';
import type { PlannedFile } from './planned-file.ts';
import { resultFiles } from './views/results.ts';

/** Any more of one job's results are known only where they were saved. */
const MOST_HASHED = 1000;

export interface Applied {
  mode: 'replace' | 'copy';
  folder: string;
}

/** A result, and a place that has its content. */
type Placed = [file: PlannedFile, location: string];

const originalOf = ({ status, madeFrom, path: own }: PlannedFile): string | undefined =>
  (status === 'created' ? madeFrom : own)?.split('/').at(-1);

function byContent(plan: Plan, results: Placed[]): MadeFile[] {
  // The one part of a short file, like a plain copy, equals its original, which must not be taken for a result.
  const sourceSizes = new Set(Array.from(plan.files, ({ status, stamp }) => status !== 'created' && stamp?.size));
  return results
    .filter(([file]) => file.result)
    .slice(0, MOST_HASHED)
    .flatMap(([file, location]) => {
      const size = fs.statSync(location, { throwIfNoEntry: false })?.size;
      const key = size && !sourceSizes.has(size) && contentKey(location, size);
      return key ? { key, size, of: originalOf(file) } : [];
    });
}

/** Notes the files that Apply added, to the source or to a folder of copies. */
export function noteSavedFiles(
  plan: Plan,
  { id, applied }: { id: string; applied: Applied },
  dataFolder: string,
): void {
  const saved: Placed[] =
    applied.mode === 'copy'
      ? Array.from(resultFiles(plan, String), ({ file, path: name }) => [file, path.join(applied.folder, name)])
      : Array.from(
          plan.files.withStatus((status) => status === 'created'),
          (file) => [file, inSource(plan, file.path)],
        );
  // Parts stay results where they were made, even once their original has been filed away.
  const makesFiles = plan.recipe.steps.some(isOutputStep);
  const byPlace = saved.map(([file, key]) => ({ key, of: makesFiles ? undefined : originalOf(file) }));
  saveNote(dataFolder, id, [...byPlace, ...byContent(plan, saved)]);
}

/** A download often ends up beside the files that it was made from. */
export const noteDownload = (plan: Plan, sent: Placed[], dataFolder: string): void =>
  saveNote(dataFolder, randomUUID(), byContent(plan, sent));
