import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { isOutputStep } from '../../../shared/recipe/step-kinds.ts';
import { type FindOriginal, inPlan, inSource, type Plan, type PlannedFile } from '../plan.ts';

export interface ResultFile {
  /** Its path in a ZIP or a folder of copies. */
  path: string;
  /** The path of its item in the plan, its new path, and that of the file that it is made from. */
  aliases: string[];
  /** Its content. */
  location: string;
  /** The source file that it comes from. */
  original?: string;
  isTable: boolean;
  /** It is written only when Apply runs a program. */
  awaitsApply: boolean;
}

/** The files that stand for the job's outcome: a file that others are made from gives way to them. */
function plannedResults({ recipe, files }: Plan): PlannedFile[] {
  const makesFiles = recipe.steps.some((step) => isOutputStep(step) || step.op === 'copy');
  const replaced = new Set(files.map((file) => file.madeFrom));
  return files.filter(({ status, path: planned, problem }) => {
    if (status === 'created') return true;
    const isLeftOut = status === 'blocked' || status === 'removed' || problem?.code === 'is-list';
    return !(isLeftOut || makesFiles || replaced.has(planned));
  });
}

/** Files that go outside the source keep their places below the folder that holds them all. */
function baseOfOutsiders(paths: string[]): string {
  let shared = path.dirname(paths[0] ?? '');
  const isBelow = (each: string): boolean => !path.relative(shared, each).startsWith(`..${path.sep}`);
  while (!paths.every(isBelow) && path.dirname(shared) !== shared) shared = path.dirname(shared);
  return path.dirname(shared);
}

/** What a ZIP or a folder of copies holds. */
export function resultFiles(plan: Plan, find: FindOriginal): ResultFile[] {
  const results = plannedResults(plan);
  const finalPath = (file: PlannedFile): string => (file.problem ? undefined : file.newPath) ?? file.path;
  const base = baseOfOutsiders(results.map(finalPath).filter((each) => path.isAbsolute(each)));
  return results.map((file) => {
    const final = finalPath(file);
    const from = file.status === 'created' ? file.madeFrom : file.path;
    const original = from && find(inSource(plan, from));
    return {
      path: path.isAbsolute(final) ? path.relative(base, final).split(path.sep).join('/') : final,
      aliases: [file.path, final, ...(file.madeFrom ? [file.madeFrom] : [])],
      location: file.result ? inPlan(plan, file.result) : (original as string),
      original,
      isTable: file.rows !== undefined || file.rowsOut !== undefined,
      awaitsApply: file.program !== undefined,
    };
  });
}

/** The result that a path of the plan stands for: its own, or else the only one that is made from it. */
export function findResult(results: ResultFile[], planned: string): ResultFile {
  const known = results.filter(({ aliases }) => aliases.includes(planned));
  // In a swap, one file's old path is another's new one. The plan's items go by the old.
  const result = known.find(({ aliases }) => aliases[0] === planned) ?? (known.length === 1 ? known[0] : undefined);
  if (result) return result;
  throw new ProblemError('not-found', `This job has no result for “${planned}”. Choose a file from its preview.`);
}
