import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Folder, Folders } from './clashes/folders.ts';
import { giveNumbers, type Journey, membersOf } from './journey.ts';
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

/** Sends each family to the folder that `to` names for it, or blocks it. The first file that can fill it in decides. */
export async function sendTo(to: string, journeys: Journey[], folders: Folders, tools: NameTools): Promise<void> {
  giveNumbers(journeys);
  const filled = await fillTemplate(to, membersOf(journeys), 1, tools);
  let next = 0;
  for (const journey of journeys) {
    tools.progress.advance(0);
    const own = filled.slice(next, next + journey.family.length);
    next += own.length;
    const given = own.find((value) => typeof value === 'string') ?? own[0];
    const folder = typeof given === 'string' ? folderOrProblem(folders, given) : given;
    if ('location' in folder) journey.folder = folder;
    else journey.blocked = { path: journey.family[0].file.path, problem: folder };
  }
}
