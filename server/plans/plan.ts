import path from 'node:path';
import type { Summary } from '../../shared/api/plans.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import type { KnownFile } from '../work/stamp.ts';
import type { StoredLabels } from './stored/labels.ts';
import type { PlannedFiles } from './stored/planned-files.ts';

/** What a job will do. It is computed once, and preview, download and apply all read it. */
export interface Plan {
  /** The folder that holds the plan and its results. */
  folder: string;
  sourceFolder: string;
  recipe: Recipe;
  summary: Summary;
  /** The selected files in their order, then the lists among them, then the created files. */
  files: PlannedFiles;
  /** The list files that the plan rests on. */
  lists: KnownFile[];
  /** For each step, the texts that its marks refer to. */
  labels: StoredLabels[];
  /** For each step, its groups of near matches. */
  groups?: StoredLabels[];
  /** Only the first rows of the first files, shown while the job still runs. */
  partial: boolean;
  /** Its programs have run, and may have changed the files that they were given. */
  programsRan?: boolean;
}

/** Where a source file's content is now: its own place before Apply, its backup or new name after. */
export type FindOriginal = (location: string) => string;

export const inPlan = (plan: Pick<Plan, 'folder'>, name: string): string => path.join(plan.folder, name);

const PLAIN_NAME = /^[^./\\:][^/\\:]*$/;

/** Where a path of the plan lies on this computer. Most are plain names, and resolving 140,000 of those is slow. */
export const inSource = ({ sourceFolder }: Pick<Plan, 'sourceFolder'>, planned: string): string =>
  PLAIN_NAME.test(planned) && !sourceFolder.endsWith(path.sep)
    ? sourceFolder + path.sep + planned
    : path.resolve(sourceFolder, planned);
