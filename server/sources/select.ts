import fs from 'node:fs';
import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Select } from '../../shared/recipe/select.ts';
import { inNaturalOrder } from '../names/natural-order.ts';
import type { Progress } from '../work/progress.ts';
import { seededRandom } from '../work/random.ts';
import { type Stamp, stampOf } from '../work/stamp.ts';
import type { Reach } from './paths.ts';
import { containing } from './select-content.ts';
import { EntriesInNames } from './select-list.ts';
import { fittingGlobs, isDatedBefore, lacksPartner } from './select-names.ts';
import { leftOutNote } from './select-notes.ts';
import { NamedPaths, walkedPath } from './select-paths.ts';
import type { ReadList, SourceFile } from './source-file.ts';
import { type FoundFile, type Listings, walk } from './walk.ts';

export interface SelectTools {
  reach: Reach;
  readList: ReadList;
  progress: Progress;
  /** Is filled on the way, so that looking for clashes need not read the folders again. */
  listings?: Listings;
  /** Acts before `order` and `limit`. */
  leaveOut?: (file: { path: string; location: string }) => boolean;
}

export interface Selection {
  files: SourceFile[];
  unmatched?: Summary['unmatched'];
  notes: Problem[];
}

const BATCH_FILES = 5000;

/** The files that their place and name allow, in batches, so that a huge tree is never held whole. */
function* candidates(folder: string, select: Select, tools: SelectTools, notes: Problem[]): Generator<FoundFile[]> {
  const { reach, progress, leaveOut, listings } = tools;
  const named = select.paths && new NamedPaths(folder, select.paths);
  const except = new Set(select.except?.map((given) => walkedPath(folder, given)));
  const enter = (subfolder: string): boolean => named?.leadsThrough(subfolder) ?? select.subfolders ?? false;
  let batch: FoundFile[] = [];
  for (const siblings of walk(folder, { dataFolder: reach.dataFolder, enter, notes, progress, listings })) {
    const isAlone = select.withoutPartner === undefined ? undefined : lacksPartner(siblings, select.withoutPartner);
    for (const file of siblings) {
      if (named?.tickOff(file.path) === false || except.has(file.path)) continue;
      if (isAlone?.(file) === false || leaveOut?.(file)) continue;
      if (batch.push(file) < BATCH_FILES) continue;
      yield fittingGlobs(batch, select.include, select.exclude);
      batch = [];
    }
  }
  yield fittingGlobs(batch, select.include, select.exclude);
  if (named) notes.push(...named.explainUnmet(reach));
}

function stampTest({ modifiedBefore, modifiedAfter, largerThan, smallerThan }: Select): (stamp: Stamp) => boolean {
  // Without a zone these are read in local time, as the dates in a file manager are.
  const before = modifiedBefore ? Date.parse(`${modifiedBefore}T00:00`) : Infinity;
  const from = modifiedAfter ? Date.parse(`${modifiedAfter}T24:00`) : -Infinity;
  return ({ size, mtimeMs }) =>
    mtimeMs < before && mtimeMs >= from && size > (largerThan ?? -1) && size < (smallerThan ?? Infinity);
}

function stampAt(location: string): Stamp | undefined {
  try {
    return stampOf(fs.lstatSync(location));
  } catch {
    return undefined;
  }
}

function shuffled(files: SourceFile[], seed: number): SourceFile[] {
  const random = seededRandom(seed);
  for (let last = files.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [files[last], files[other]] = [files[other], files[last]];
  }
  return files;
}

function inOrder(files: SourceFile[], { order = 'name', seed = 0 }: Select): SourceFile[] {
  const byName = inNaturalOrder(files);
  switch (order) {
    case 'name':
      return byName;
    case 'newest':
      return byName.sort((a, b) => b.stamp.mtimeMs - a.stamp.mtimeMs);
    case 'oldest':
      return byName.sort((a, b) => a.stamp.mtimeMs - b.stamp.mtimeMs);
    case 'largest':
      return byName.sort((a, b) => b.stamp.size - a.stamp.size);
    case 'random':
      return shuffled(byName, seed);
  }
}

function tooManyFiles(): ProblemError {
  const most = LIMITS.filesPerJob.toLocaleString('en');
  return new ProblemError('too-large', `One job can take ${most} files. Choose a smaller folder, or fewer files.`);
}

/** The files of a source that take part in a job, in the job's order. `folder` is a real path. */
export async function selectFiles(folder: string, select: Select, tools: SelectTools): Promise<Selection> {
  const { progress } = tools;
  const entries = select.nameInList && new EntriesInNames(await tools.readList(select.nameInList));
  const notes = entries?.notes() ?? [];
  const stampFits = stampTest(select);
  const ambiguous: string[] = [];
  const unreadable: string[] = [];
  const files: SourceFile[] = [];

  progress.describe('Looking for files');
  for (const batch of candidates(folder, select, tools, notes)) {
    progress.advance(0);
    for (const { path, location, name } of batch) {
      if (entries?.matches(name) === false) continue;
      const dated = select.dateInNameBefore === undefined || isDatedBefore(name, select.dateInNameBefore);
      if (dated === 'ambiguous') ambiguous.push(path);
      if (dated !== true) continue;
      const stamp = stampAt(location);
      if (!stamp) unreadable.push(path);
      else if (stampFits(stamp)) files.push({ path, location, stamp });
    }
    if (files.length > LIMITS.filesPerJob) throw tooManyFiles();
  }

  const ordered = inOrder(files, select);
  const { contains = [], limit = Infinity } = select;
  const chosen =
    contains.length > 0
      ? containing(ordered, contains, limit, progress)
      : { files: ordered.slice(0, limit), notes: [] };
  return {
    files: chosen.files,
    unmatched: entries?.unmatched(),
    notes: [
      ...notes,
      ...leftOutNote('ambiguous-date', ambiguous, 'the day and the month in the name could be either way round'),
      ...leftOutNote('unreadable', unreadable, 'the system gave no size or date, or the name has damaged letters'),
      ...chosen.notes,
    ],
  };
}
