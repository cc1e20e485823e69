import path from 'node:path';
import type { ProblemCode } from '../../../shared/problems.ts';
import type { Select } from '../../../shared/recipe/select.ts';
import { isFileStep, isOutputStep, type Step } from '../../../shared/steps/index.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';
import { earlierResults } from '../../sources/earlier-results.ts';
import { selectFiles } from '../../sources/select.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import type { Input } from '../../steps/input.ts';
import { readEntries } from '../../steps/lists/read-list.ts';
import { listsOf } from '../../steps/lists/recipe-lists.ts';
import { outputTest } from '../../steps/outputs/index.ts';
import { statFile } from '../../work/file-io.ts';
import { type KnownFile, type Stamp, stampOf } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { Findings } from '../summary.ts';
import { idleCorrectionNotes, namesakeNotes, resultNotes } from './choice-notes.ts';
import type { Planning } from './planning.ts';

export interface Choice extends Pick<Findings, 'unmatched' | 'passedOver' | 'earlierResults' | 'notes'> {
  inputs: Input[];
  listFiles: KnownFile[];
  /** The lists and the earlier results that lie among the source's files. */
  spared: PlannedFile[];
}

function sparedFile(planned: string, stamp: Stamp, code: ProblemCode, why: string): PlannedFile {
  const problem = { code, message: `${path.posix.basename(planned)} ${why}.` };
  return { path: planned, status: 'skipped', bytes: stamp.size, stamp, problem, warnings: [] };
}

/** Files that were named one by one are meant, and moving or deleting a result counts nothing twice. */
const mindsResults = ({ paths, results }: Select, steps: Step[]): boolean =>
  !paths && (results !== undefined || !steps.every(isFileStep));

/** The files that the steps work on: the selection, without the job's own lists and outputs. */
export async function chooseFiles(planning: Planning): Promise<Choice> {
  const { recipe, sourceFolder, reach, lists, progress, listings } = planning;
  const pair = recipe.steps.find((step) => step.op === 'compare')?.files;
  const select: Select = pair ? { paths: pair } : (recipe.select ?? {});
  const listFiles = listsOf(recipe).flatMap((list) => lists.fileOf(list) ?? []);
  const outputTests = recipe.steps.filter(isOutputStep).map(outputTest);
  const spared: PlannedFile[] = [];
  let results: SourceFile[] = [];
  const { files, notes, ...found } = await selectFiles(sourceFolder, select, {
    reach,
    progress,
    listings,
    readList: (list) => readEntries(lists, list),
    documents: recipe.read?.documents,
    destination: recipe.steps.findLast((step) => step.op === 'move')?.to.replace(/[^/\\]*\{.*/s, ''),
    leaveOut(file) {
      const list = listFiles.find(({ location }) => location === file.location);
      if (list)
        spared.push(
          sparedFile(file.path, list.stamp, 'is-list', 'is a list that this job uses, so it is left as it is'),
        );
      const isTemplate = recipe.steps.some((step) => step.op === 'template' && step.name === file.path);
      if (isTemplate)
        spared.push(
          sparedFile(
            file.path,
            stampOf(statFile(file.location, file.path)),
            'is-list',
            'is the template, so it is left as it is',
          ),
        );
      return list !== undefined || isTemplate || outputTests.some((isOutput) => isOutput(file.path));
    },
    narrow(fitting) {
      if (!mindsResults(select, recipe.steps)) return fitting;
      const made = new Set(earlierResults(fitting, reach.dataFolder));
      if (select.results === 'only') return [...made];
      // With nothing else to work on, they are what the person means.
      if (fitting.every((file) => made.has(file) || looksLikeRemovalList(file.path))) return fitting;
      results = [...made];
      if (select.results !== 'skip') return fitting;
      for (const { path: planned, stamp } of made) {
        spared.push(sparedFile(planned, stamp, 'earlier-result', 'is the result of an earlier job, so it is left out'));
      }
      return fitting.filter((file) => !made.has(file));
    },
  });
  const corrections = new Map(Object.entries(recipe.readByFile ?? {}));
  const readOfAll = recipe.read ?? {};
  const inputs = files.map((file): Input => {
    const correction = corrections.get(file.path);
    return { ...file, read: correction ? { ...readOfAll, ...correction } : readOfAll, warnings: [] };
  });
  return {
    ...found,
    inputs,
    listFiles,
    spared,
    earlierResults: results.length || undefined,
    notes: [
      ...notes,
      ...resultNotes(results, select),
      ...namesakeNotes(files, listFiles),
      ...idleCorrectionNotes(planning),
    ],
  };
}
