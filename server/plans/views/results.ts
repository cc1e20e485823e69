import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isOutputStep } from '../../../shared/steps/index.ts';
import { type FindOriginal, inPlan, inSource, type Plan } from '../plan.ts';
import { isSpared, type PlannedFile } from '../planned-file.ts';

export interface ResultFile {
  /** Its path in a ZIP or a folder of copies. */
  path: string;
  /** Its item in the plan. */
  file: PlannedFile;
  /** Its content. */
  location: string;
  /** The source file that it comes from. */
  original?: string;
}

const finalPath = (file: PlannedFile): string => (file.problem ? undefined : file.newPath) ?? file.path;

/** Tells the files that stand for the job's outcome: a file that others are made from gives way to them. */
function resultTest({ recipe, files }: Plan): (file: PlannedFile) => boolean {
  const makesFiles = recipe.steps.some((step) => isOutputStep(step) || step.op === 'copy');
  const created = makesFiles ? [] : files.withStatus((status) => status === 'created');
  const replaced = new Set(Array.from(created, (file) => file.madeFrom));
  return (file) => {
    const { status, path: planned } = file;
    if (status === 'created') return true;
    if (file.sheetOf) return false;
    const isLeftOut = status === 'blocked' || status === 'removed' || isSpared(file);
    return !(isLeftOut || makesFiles || replaced.has(planned));
  };
}

/** Files that go outside the source keep their places below the folder that holds them all. */
function baseOfOutsiders({ files }: Plan, isResult: (file: PlannedFile) => boolean): string {
  let shared: string | undefined;
  for (const file of files) {
    const final = finalPath(file);
    if (!path.isAbsolute(final) || !isResult(file)) continue;
    shared ??= path.dirname(final);
    while (path.relative(shared, final).startsWith(`..${path.sep}`) && path.dirname(shared) !== shared) {
      shared = path.dirname(shared);
    }
  }
  return path.dirname(shared ?? '');
}

/** The results among these files of the plan. Unless they are given, all that a ZIP or a folder of copies holds. */
export function* resultFiles(
  plan: Plan,
  find: FindOriginal,
  among: Iterable<PlannedFile> = plan.files,
): Generator<ResultFile> {
  const isResult = resultTest(plan);
  let base: string | undefined;
  for (const file of among) {
    if (file.isFolder) throw new ProblemError('cannot-replace', 'Folders can only be renamed or moved where they are.');
    if (!isResult(file)) continue;
    let final = finalPath(file);
    if (path.isAbsolute(final)) {
      base ??= baseOfOutsiders(plan, isResult);
      final = path.relative(base, final).split(path.sep).join('/');
    }
    const from = file.status === 'created' ? file.madeFrom : file.path;
    const original = from && find(inSource(plan, from));
    yield { path: final, file, location: file.result ? inPlan(plan, file.result) : (original as string), original };
  }
}

function* filesGoingBy({ files }: Plan, planned: string): Generator<PlannedFile> {
  for (const file of files) if ([file.path, finalPath(file), file.madeFrom].includes(planned)) yield file;
}

/** The result that a path of the plan stands for: its own, or else the only one that gets that path or is made from it. */
export function findResult(plan: Plan, find: FindOriginal, planned: string): ResultFile {
  // In a swap, one file's old path is another's new one. The plan's items go by the old.
  const item = plan.files.withPath(planned);
  const [own] = item ? resultFiles(plan, find, [item]) : [];
  if (own) return own;
  let only: ResultFile | undefined;
  let count = 0;
  for (only of resultFiles(plan, find, filesGoingBy(plan, planned))) {
    if (only.file.path === planned) return only;
    count++;
  }
  if (only && count === 1) return only;
  throw new ProblemError('not-found', `This job has no result for “${planned}”. Choose a file from its preview.`);
}
