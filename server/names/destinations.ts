import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Folder, Folders } from './clashes/folders.ts';
import { type Family, membersOf, numberFamilies } from './families.ts';
import type { NameTools } from './new-name.ts';
import { fillTemplate } from './template.ts';

function folderOrProblem(folders: Folders, given: string): Folder | Problem {
  try {
    return folders.target(given);
  } catch (error) {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  }
}

/** The folder that `to` names for each family, or why it has none. The first file that can fill it in decides. */
export async function destinations(
  families: Family[],
  to: string,
  folders: Folders,
  tools: NameTools,
): Promise<(Folder | Problem)[]> {
  numberFamilies(families);
  const filled = await fillTemplate(to, membersOf(families), 1, tools);
  const found = new Map<string, Folder | Problem>();
  let next = 0;
  return families.map((family) => {
    const own = filled.slice(next, next + family.length);
    next += family.length;
    const given = own.find((value) => typeof value === 'string') ?? own[0];
    if (typeof given !== 'string') return given;
    tools.progress.advance(0);
    const folder = found.get(given) ?? folderOrProblem(folders, given);
    found.set(given, folder);
    return folder;
  });
}
