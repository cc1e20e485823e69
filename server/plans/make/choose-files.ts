import path from 'node:path';
import { isOutputStep } from '../../../shared/steps/index.ts';
import { selectFiles } from '../../sources/select.ts';
import type { Input } from '../../steps/input.ts';
import { readList } from '../../steps/lists/read-list.ts';
import { listsOf } from '../../steps/lists/recipe-lists.ts';
import { outputTest } from '../../steps/outputs/index.ts';
import type { KnownFile } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { Findings } from '../summary.ts';
import type { Planning } from './planning.ts';

export interface Choice extends Pick<Findings, 'unmatched' | 'notes'> {
  inputs: Input[];
  listFiles: KnownFile[];
  /** The lists that lie among the source's files. */
  spared: PlannedFile[];
}

function sparedList(planned: string, { stamp }: KnownFile): PlannedFile {
  const message = `${path.posix.basename(planned)} is a list that this job uses, so it is left as it is.`;
  return {
    path: planned,
    status: 'skipped',
    bytes: stamp.size,
    stamp,
    problem: { code: 'is-list', message },
    warnings: [],
  };
}

/** The files that the steps work on: the selection, without the job's own lists and outputs. */
export async function chooseFiles(planning: Planning): Promise<Choice> {
  const { recipe, sourceFolder, reach, lists, progress, listings } = planning;
  const listFiles = listsOf(recipe).flatMap((list) => lists.fileOf(list) ?? []);
  const outputStep = recipe.steps.find(isOutputStep);
  const isOutput = outputStep && outputTest(outputStep);
  const spared: PlannedFile[] = [];
  const { files, unmatched, notes } = await selectFiles(sourceFolder, recipe.select ?? {}, {
    reach,
    progress,
    listings,
    readList: (list) => readList(lists, list),
    leaveOut(file) {
      const list = listFiles.find(({ location }) => location === file.location);
      if (list) spared.push(sparedList(file.path, list));
      return list !== undefined || isOutput?.(file.path) === true;
    },
  });
  const corrections = new Map(Object.entries(recipe.readByFile ?? {}));
  const readOfAll = recipe.read ?? {};
  const inputs = files.map(({ path: planned, location, stamp }): Input => {
    const correction = corrections.get(planned);
    const read = correction ? { ...readOfAll, ...correction } : readOfAll;
    return { path: planned, location, stamp, read, warnings: [] };
  });
  return { inputs, listFiles, spared, unmatched, notes };
}
