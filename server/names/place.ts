import { ProblemError } from '../../shared/problems.ts';
import type { FileStep } from '../../shared/recipe/file-steps.ts';
import type { SourceFile } from '../sources/source-file.ts';
import type { Listings } from '../sources/walk.ts';
import { Column } from '../work/shelf/columns.ts';
import { type Sequence, sequence } from '../work/shelf/sequence.ts';
import { splitPath, whyInvalid } from './checks.ts';
import { type Claim, invalidName } from './clashes/claims.ts';
import { Folders } from './clashes/folders.ts';
import { settleClashes } from './clashes/settle.ts';
import { sendTo } from './destinations.ts';
import { familiesOf } from './families.ts';
import { eachJourney, goingAmong, type Journey, type JourneyBatches } from './journey.ts';
import type { NameTools } from './new-name.ts';
import { type Placement, placementOf } from './placement.ts';
import { rename } from './rename.ts';

export type { Placement } from './placement.ts';

export interface PlaceTools extends NameTools {
  /** The source's folder. */
  folder: string;
  listings?: Listings;
}

function claimNames(journey: Journey): void {
  const { family, folder } = journey;
  const claims = family.map(({ file, oldName, stem, extension, most }): Claim => {
    return { path: file.path, oldName, folder, stem, extension, most, name: stem + extension };
  });
  journey.claims = journey.claims.length === 0 ? claims : [...journey.claims, ...claims];
}

const isAtHome = (claim: Claim, home: number): boolean => claim.folder === home && claim.name === claim.oldName;

/** A file that keeps a name which Windows could not hold may still be moved. */
function checkNames(journey: Journey): void {
  for (const { path, oldName, name, stem } of journey.claims) {
    if (name === oldName) continue;
    const why = stem === '' && name !== '' ? 'it has nothing before its extension' : whyInvalid(name);
    if (why) journey.blocked ??= { path, problem: invalidName(path, name, why) };
  }
}

async function travel(going: JourneyBatches, steps: FileStep[], folders: Folders, tools: NameTools): Promise<void> {
  const firstCopy = steps.findIndex(({ op }) => op === 'copy');
  for (const [index, step] of steps.entries()) {
    // A further copy leaves the one before it where it is.
    if (step.op === 'copy' && index > firstCopy) eachJourney(going, claimNames);
    if (step.op === 'rename') await rename(going, step, tools);
    else if (step.op !== 'trash') await sendTo(step.to, going, folders, tools);
  }
}

function finish(journey: Journey, copying: boolean): void {
  const { home } = journey;
  claimNames(journey);
  if (!copying && journey.claims.every((claim) => isAtHome(claim, home))) journey.claims = [];
  checkNames(journey);
}

/**
 * What a recipe's file steps do with each file. Only where a file ends up is checked for clashes, since no name on the
 * way there ever exists. In a recipe that copies, the other steps shape the copies and the originals stay as they are.
 */
export async function placeFiles(
  files: Sequence<SourceFile>,
  steps: FileStep[],
  tools: PlaceTools,
): Promise<Sequence<Placement>> {
  const copying = steps.some(({ op }) => op === 'copy');
  if (steps.some(({ op }) => op === 'trash')) {
    if (!copying) return sequence(files.length, () => ({ trashed: true, copies: [], warnings: [] }));
    throw new ProblemError('invalid-recipe', 'A job that copies leaves the originals alone. Move the files instead.');
  }

  const { progress, shelf } = tools;
  progress.describe('Working out the new names');
  const folders = new Folders(tools.folder, tools.reach, shelf, tools.listings);
  const keepTogether = steps.some((step) => step.op === 'rename' && step.keepTogether);
  const journeys = shelf.list<Journey>();
  const [journeyOf, placeInFamily] = [new Column(), new Column()];
  for (const family of familiesOf(files, keepTogether, shelf)) {
    const home = folders.ofSelected(splitPath(family[0].file.path).folder);
    const leaves = copying ? undefined : home;
    const number = journeys.push({
      family,
      home,
      folder: home,
      claims: [],
      leaves,
      blocked: undefined,
      oldStem: undefined,
    });
    for (let place = 0; place < family.length; place++) {
      journeyOf.set(family[place].position, number);
      placeInFamily.set(family[place].position, place);
    }
  }

  const going = goingAmong(journeys, progress);
  await travel(going, steps, folders, tools);
  eachJourney(going, (journey) => finish(journey, copying));
  const isNumbered = steps.some((step) => 'onClash' in step && step.onClash === 'number');
  settleClashes(journeys, folders, isNumbered ? 'number' : 'block');

  return sequence(files.length, (number) => {
    const journey = journeys.at(journeyOf.at(number));
    return placementOf(journey.family[placeInFamily.at(number)], journey, folders, copying);
  });
}
