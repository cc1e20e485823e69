import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Select } from '../../shared/recipe/select.ts';
import type { Progress } from '../work/progress.ts';
import type { Stamp } from '../work/stamp.ts';
import type { Reach } from './paths.ts';
import { chooseByContent } from './select-content.ts';
import { EntriesInNames } from './select-list.ts';
import { fittingGlobs, isDatedBefore, lacksPartner } from './select-names.ts';
import { LeftOut } from './select-notes.ts';
import { inJobOrder } from './select-order.ts';
import { NamedPaths, walkedPaths } from './select-paths.ts';
import { Skipped } from './skipped.ts';
import type { ReadList, SourceFile } from './source-file.ts';
import { Stamper } from './stamper.ts';
import { type FoundFile, type Listings, walk } from './walk.ts';

export interface SelectTools {
  reach: Reach;
  readList: ReadList;
  progress: Progress;
  listings?: Listings;
  /** `contains` looks into PDF and Word files too. */
  documents?: boolean;
  /** Where the files are moved. A copy that an earlier job put there is not the one that stays. */
  destination?: string;
  /** Acts before `order` and `limit`. */
  leaveOut?: (file: { path: string; location: string }) => boolean;
  /** The same, for a choice that depends on the other files. */
  narrow?(files: SourceFile[]): SourceFile[];
}

export interface Selection {
  files: SourceFile[];
  /** How many others the source has. */
  passedOver: number;
  unmatched?: Summary['unmatched'];
  notes: Problem[];
}

const BATCH_FILES = 2000;

/** The files that their place allows, in batches, so that a huge tree is never held whole. */
function* candidates(
  folder: string,
  select: Select,
  tools: SelectTools,
  notes: Problem[],
  onRuledOut: (file: FoundFile) => void,
): Generator<FoundFile[]> {
  const { reach, progress, leaveOut, listings } = tools;
  const named = select.paths && new NamedPaths(folder, select.paths);
  const except = select.except && walkedPaths(folder, select.except);
  const isAlone = select.withoutPartner === undefined ? undefined : lacksPartner(select.withoutPartner);
  const enter = (subfolder: string): boolean => named?.leadsThrough(subfolder) ?? select.subfolders ?? false;
  const skipped = new Skipped();
  const batch: FoundFile[] = [];
  const givesFolders = select.kind === 'folders';
  const options = { dataFolder: reach.dataFolder, enter, progress, listings, givesFolders, ...skipped.listeners };
  for (const file of walk(folder, options)) {
    if (named?.tickOff(file.path) === false || except?.has(file.path) || isAlone?.(file) === false) onRuledOut(file);
    else if (!leaveOut?.(file)) batch.push(file);
    if (batch.length === BATCH_FILES) yield batch.splice(0);
  }
  yield batch;
  // Where the files are named one by one, what else lies there is no news.
  notes.push(...skipped.notes(named !== undefined));
  if (named) notes.push(...named.explainUnmet(reach));
}

function stampTest({ modifiedBefore, modifiedAfter, largerThan, smallerThan }: Select): (stamp: Stamp) => boolean {
  // Without a zone these are read in local time, as the dates in a file manager are.
  const before = modifiedBefore ? Date.parse(`${modifiedBefore}T00:00`) : Infinity;
  const from = modifiedAfter ? Date.parse(`${modifiedAfter}T24:00`) : -Infinity;
  return ({ size, mtimeMs }) =>
    mtimeMs < before && mtimeMs >= from && size > (largerThan ?? -1) && size < (smallerThan ?? Infinity);
}

function tooManyFiles(): ProblemError {
  const most = LIMITS.filesPerJob.toLocaleString('en');
  return new ProblemError('too-large', `One job can take ${most} files. Choose a smaller folder, or fewer files.`);
}

/** The files of a source that take part in a job, in the job's order. `folder` is a real path. */
export async function selectFiles(folder: string, select: Select, tools: SelectTools): Promise<Selection> {
  const { progress } = tools;
  const entries = select.nameInList && new EntriesInNames(await tools.readList(select.nameInList));
  const notes: Problem[] = [];
  const stampFits = stampTest(select);
  const ambiguous = new LeftOut();
  const unreadable = new LeftOut();
  const files: SourceFile[] = [];
  const isFolder = select.kind === 'folders' || undefined;

  const nameFits = ({ path, name }: FoundFile): boolean => {
    if (entries?.findIn(name).length === 0) return false;
    const dated = select.dateInNameBefore === undefined || isDatedBefore(name, select.dateInNameBefore);
    if (dated === 'ambiguous') ambiguous.add(path);
    return dated === true;
  };

  let seen = 0;
  const onRuledOut = ({ name }: FoundFile): void => {
    seen++;
    // Its entry did match a file.
    entries?.findIn(name);
  };

  progress.describe('Looking for files');
  const stamper = new Stamper();
  try {
    for (const batch of candidates(folder, select, tools, notes, onRuledOut)) {
      progress.advance(0);
      seen += batch.length;
      const named = fittingGlobs(batch, select.include, select.exclude).filter(nameFits);
      const stamps = await stamper.stampsOf(named.map(({ location }) => location));
      named.forEach(({ path, location }, at) => {
        const stamp = stamps[at];
        if (!stamp) unreadable.add(path);
        else if (stampFits(stamp)) files.push({ path, location, stamp, isFolder });
      });
      if (files.length > LIMITS.filesPerJob) throw tooManyFiles();
    }
  } finally {
    stamper.close();
  }

  const ordered = inJobOrder(tools.narrow?.(files) ?? files, select);
  const { files: chosen, notes: contentNotes } = await chooseByContent(folder, ordered, select, tools);
  return {
    files: chosen,
    passedOver: seen - chosen.length,
    unmatched: entries?.unmatched(),
    notes: [
      ...notes,
      ...(entries?.explain(chosen) ?? []),
      ...ambiguous.note('ambiguous-date', 'the day and the month in the name could be either way round'),
      ...unreadable.note('unreadable', 'the system gave no size or date, or the name has damaged letters'),
      ...contentNotes,
    ],
  };
}
