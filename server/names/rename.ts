import type { StepOf } from '../../shared/recipe/recipe.ts';
import { markGuesses } from './guesses.ts';
import { type Family, giveNumbers, type Journey, membersOf } from './journey.ts';
import { giveName, type NameTools, type NewName } from './new-name.ts';
import { runRules } from './rules/index.ts';

/** A sidecar has no date taken and is on no list, so the family follows the file that the rules did most for. */
function leaderOf(family: Family, oldStem: string): NewName {
  const blocked = family.find(({ problem }) => problem && problem.code !== 'no-value');
  if (blocked) return blocked;
  const sound = family.filter(({ problem }) => !problem);
  const changed = sound.filter(({ stem }) => stem.toLowerCase() !== oldStem.toLowerCase());
  const candidates = [changed, sound].find(({ length }) => length > 0) ?? family;
  return candidates.reduce((best, name) => (name.warnings.length < best.warnings.length ? name : best));
}

function follow(family: Family, leader: NewName): void {
  for (const name of family) {
    if (name === leader) continue;
    Object.assign(name, { stem: leader.stem, most: leader.most, problem: undefined, warnings: [] });
  }
}

function stopAtProblem(journey: Journey): void {
  const stopped = journey.family.find((name) => name.problem);
  if (stopped?.problem) journey.blocked = { path: stopped.file.path, problem: stopped.problem };
}

/** Gives each family its new stem. Files that are skipped take no number; those named by hand keep theirs. */
export async function rename(going: Journey[], step: StepOf<'rename'>, tools: NameTools): Promise<void> {
  const skip = new Set(step.skip);
  const typed = new Map(Object.entries(step.names ?? {}));
  const isTyped = ({ file }: NewName): boolean => typed.has(file.path);
  const journeys = going.filter(({ family }) => !family.some(({ file }) => skip.has(file.path)));
  const oldStems = journeys.map(({ family }) => family[0].stem);
  giveNumbers(journeys);

  const ruled = membersOf(journeys).filter((name) => !isTyped(name));
  const before = step.guess ? ruled.map((name) => ({ ...name })) : [];
  await runRules(ruled, step.rules, tools);
  if (step.guess) await markGuesses(ruled, before, step.guess, tools);
  for (const [at, journey] of journeys.entries()) {
    const { family } = journey;
    if (family.length > 1 || isTyped(family[0])) {
      const byHand = family.filter(isTyped);
      for (const name of byHand) giveName(name, typed.get(name.file.path) ?? '');
      const followers = family.filter((name) => !isTyped(name));
      follow(followers, byHand[0] ?? leaderOf(family, oldStems[at]));
    }
    stopAtProblem(journey);
  }
}
