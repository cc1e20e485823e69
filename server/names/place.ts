import { ProblemError } from '../../shared/problems.ts';
import type { NameFields } from '../../shared/recipe/name-fields.ts';
import type { FileStep } from '../../shared/steps/index.ts';
import type { SourceFile } from '../sources/source-file.ts';
import type { Listings } from '../sources/walk.ts';
import { splitPath, whyInvalid } from './checks.ts';
import { type Claim, invalidName } from './clashes/claims.ts';
import { type Folder, Folders } from './clashes/folders.ts';
import { settleClashes } from './clashes/settle.ts';
import { sendTo } from './destinations.ts';
import { familiesByStem } from './families.ts';
import { fieldValues } from './fields/index.ts';
import type { Journey } from './journey.ts';
import { giveFinalPaths, keepNesting } from './nesting.ts';
import { type NameTools, startingName } from './new-name.ts';
import { type Placement, placementOf } from './placement.ts';
import { rename } from './rename.ts';

export type { Placement } from './placement.ts';

export interface PlaceTools extends NameTools {
  /** The source's folder. */
  folder: string;
  listings?: Listings;
  fields?: NameFields;
}

function claimNames(journey: Journey): void {
  const { family, folder } = journey;
  const claims = family.map(({ file, oldName, stem, extension, most }): Claim => {
    return { path: file.path, oldName, folder, stem, extension, most, name: stem + extension };
  });
  journey.claims = journey.claims.length === 0 ? claims : [...journey.claims, ...claims];
}

const isAtHome = (claim: Claim, home: Folder): boolean => claim.folder === home && claim.name === claim.oldName;

/** A file that keeps a name which Windows could not hold may still be moved. */
function checkNames(journey: Journey): void {
  for (const { path, oldName, name, stem } of journey.claims) {
    if (name === oldName) continue;
    const why = stem === '' && name !== '' ? 'it has nothing before its extension' : whyInvalid(name);
    if (why) journey.blocked ??= { path, problem: invalidName(path, name, why) };
  }
}

async function travel(journeys: Journey[], steps: FileStep[], folders: Folders, tools: NameTools): Promise<void> {
  const firstCopy = steps.findIndex(({ op }) => op === 'copy');
  for (const [index, step] of steps.entries()) {
    tools.progress.advance(0);
    const going = journeys.filter(({ blocked }) => !blocked);
    // A further copy leaves the one before it where it is.
    if (step.op === 'copy' && index > firstCopy) going.forEach(claimNames);
    if (step.op === 'rename') await rename(going, step, tools);
    else if (step.op !== 'trash') await sendTo(step.to, going, folders, tools);
  }
}

/** A family has one place, and an unticked file none. */
function placesInOrder(journeys: Journey[], steps: FileStep[]): Map<SourceFile, number> {
  const skip = new Set(steps.flatMap((step) => (step.op === 'rename' && step.skip) || []));
  const ticked = journeys.filter(({ family }) => !family.some(({ file }) => skip.has(file.path)));
  return new Map(ticked.flatMap(({ family }, place) => family.map(({ file }) => [file, place] as const)));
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
export async function placeFiles(files: SourceFile[], steps: FileStep[], tools: PlaceTools): Promise<Placement[]> {
  const copying = steps.some(({ op }) => op === 'copy');
  if (steps.some(({ op }) => op === 'trash')) {
    if (!copying) return files.map(() => ({ trashed: true, copies: [], warnings: [] }));
    throw new ProblemError('invalid-recipe', 'A job that copies leaves the originals alone. Move the files instead.');
  }

  tools.progress.describe('Working out the new names');
  const folders = new Folders(tools.folder, tools.reach, tools.listings);
  const areFolders = files.some(({ isFolder }) => isFolder);
  const keepTogether = !areFolders && steps.some((step) => step.op === 'rename' && step.keepTogether);
  const names = files.map(startingName);
  const journeys = (keepTogether ? familiesByStem(names) : names.map((name) => [name])).map((family): Journey => {
    const home = folders.ofSelected(splitPath(family[0].file.path).folder);
    return { family, home, folder: home, claims: [], leaves: copying ? undefined : home, blocked: undefined };
  });

  const valuesOf = tools.fields && fieldValues(tools.fields, { ...tools, places: placesInOrder(journeys, steps) });
  await travel(journeys, steps, folders, { ...tools, valuesOf });
  if (areFolders) keepNesting(journeys);
  for (const journey of journeys) if (!journey.blocked) finish(journey, copying);
  const isNumbered = steps.some((step) => 'onClash' in step && step.onClash === 'number');
  settleClashes(journeys, folders.names, isNumbered ? 'number' : 'block');

  const placements = new Array<Placement>(files.length);
  for (const journey of journeys) {
    for (const name of journey.family) {
      placements[name.number] = placementOf(name, journey, copying);
      if (name.values) placements[name.number].values = name.values;
    }
  }
  if (areFolders)
    giveFinalPaths(
      files.map(({ path }) => path),
      placements,
    );
  return placements;
}
