import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Folders } from './clashes/folders.ts';
import { giveNumber, type JourneyBatches, membersOf, namesIn } from './journey.ts';
import type { NameTools } from './new-name.ts';
import { templateFiller } from './template.ts';

function folderOrProblem(folders: Folders, given: string): number | Problem {
  try {
    return folders.target(given);
  } catch (error) {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  }
}

/** Sends each family to the folder that `to` names for it, or blocks it. The first file that can fill it in decides. */
export async function sendTo(to: string, journeys: JourneyBatches, folders: Folders, tools: NameTools): Promise<void> {
  const fill = templateFiller(to, namesIn(journeys, membersOf), 1, tools);
  let position = 0;
  for (const batch of journeys) {
    for (const journey of batch) giveNumber(journey, position++);
    const filled = await fill(membersOf(batch));
    const found = new Map<string, number | Problem>();
    let next = 0;
    for (const journey of batch) {
      const own = filled.slice(next, next + journey.family.length);
      next += own.length;
      const given = own.find((value) => typeof value === 'string') ?? own[0];
      if (typeof given === 'string' && !found.has(given)) {
        tools.progress.advance(0);
        found.set(given, folderOrProblem(folders, given));
      }
      const folder = typeof given === 'string' ? (found.get(given) as number | Problem) : given;
      if (typeof folder === 'number') journey.folder = folder;
      else journey.blocked = { path: journey.family[0].file.path, problem: folder };
    }
  }
}
