import type { StepOf } from '../../shared/recipe/recipe.ts';
import { unparked, unparkedEntries } from '../work/parked/marks.ts';
import { shelfMap } from '../work/shelf/shelf-map.ts';
import {
  eachJourney,
  type Family,
  giveNumber,
  type Journey,
  type JourneyBatches,
  membersOf,
  namesIn,
} from './journey.ts';
import { type NameTools, type NewName, setWholeName } from './new-name.ts';
import { runRules } from './rules/index.ts';

/** A sidecar has no date taken and is on no list, so the family follows the file that the rules did most for. */
function leaderOf(family: Family, oldStem: string): NewName {
  const blocked = family.find(({ problem }) => problem);
  if (blocked) return blocked;
  const changed = family.filter(({ stem }) => stem.toLowerCase() !== oldStem.toLowerCase());
  const candidates = changed.length > 0 ? changed : family;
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
export async function rename(journeys: JourneyBatches, step: StepOf<'rename'>, tools: NameTools): Promise<void> {
  const skip = tools.shelf.numbering();
  for (const path of unparked(step.skip ?? [])) skip.add(path);
  const typedName = shelfMap(tools.shelf, unparkedEntries(step.names));
  const isTyped = ({ file }: NewName): boolean => typedName(file.path) !== undefined;
  const isSkipped = ({ file }: NewName): boolean => skip.size > 0 && skip.has(file.path);
  let position = 0;
  eachJourney(journeys, (journey) => {
    journey.oldStem = journey.family.some(isSkipped) ? undefined : journey.family[0].stem;
    if (journey.oldStem !== undefined) giveNumber(journey, position++);
  });

  const ruled = namesIn(journeys, (batch) =>
    membersOf(batch.filter(({ oldStem }) => oldStem !== undefined)).filter((name) => !isTyped(name)),
  );
  await runRules(ruled, step.rules, tools);
  eachJourney(journeys, (journey) => {
    const { family, oldStem } = journey;
    if (oldStem !== undefined && (family.length > 1 || isTyped(family[0]))) {
      const byHand = family.filter(isTyped);
      for (const name of byHand) setWholeName(name, typedName(name.file.path) ?? '');
      const followers = family.filter((name) => !isTyped(name));
      follow(followers, byHand[0] ?? leaderOf(family, oldStem));
    }
    stopAtProblem(journey);
  });
}
