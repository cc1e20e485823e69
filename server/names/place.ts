import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { FileStep } from '../../shared/recipe/file-steps.ts';
import type { SourceFile } from '../sources/source-file.ts';
import type { Listings } from '../sources/walk.ts';
import { splitPath, whyInvalid } from './checks.ts';
import { type Claim, invalidName, type Party } from './clashes/claims.ts';
import { type Folder, Folders } from './clashes/folders.ts';
import { settleClashes } from './clashes/settle.ts';
import { destinations } from './destinations.ts';
import { type Family, familiesOf } from './families.ts';
import type { NameTools } from './new-name.ts';
import { type Placement, placementOf } from './placement.ts';
import { rename } from './rename.ts';

export type { Placement } from './placement.ts';

export interface PlaceTools extends NameTools {
  /** The source's folder. */
  folder: string;
  listings?: Listings;
}

/** A family on its way through the steps. */
interface Journey extends Party {
  family: Family;
  home: Folder;
  folder: Folder;
}

function claimNames(journey: Journey): void {
  const { family, folder } = journey;
  const claims = family.map(({ file, oldName, stem, extension, most }): Claim => {
    return { party: journey, path: file.path, oldName, folder, stem, extension, most, name: stem + extension };
  });
  journey.claims = journey.claims.length === 0 ? claims : [...journey.claims, ...claims];
}

function stopAtProblem(journey: Journey): void {
  const stopped = journey.family.find((name) => name.problem);
  if (stopped?.problem) journey.blocked = { path: stopped.file.path, problem: stopped.problem };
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
    const going = journeys.filter((journey) => !journey.blocked);
    const families = going.map(({ family }) => family);
    if (step.op === 'rename') {
      await rename(families, step, tools);
      going.forEach(stopAtProblem);
    } else if (step.op !== 'trash') {
      // A further copy leaves the one before it where it is.
      if (step.op === 'copy' && index > firstCopy) going.forEach(claimNames);
      const found: (Folder | Problem)[] = await destinations(families, step.to, folders, tools);
      going.forEach((journey, at) => {
        const folder = found[at];
        if ('code' in folder) journey.blocked = { path: journey.family[0].file.path, problem: folder };
        else journey.folder = folder;
      });
    }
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
export async function placeFiles(files: SourceFile[], steps: FileStep[], tools: PlaceTools): Promise<Placement[]> {
  const copying = steps.some(({ op }) => op === 'copy');
  if (steps.some(({ op }) => op === 'trash')) {
    if (!copying) return files.map(() => ({ trashed: true, copies: [], warnings: [] }));
    throw new ProblemError('invalid-recipe', 'A job that copies leaves the originals alone. Move the files instead.');
  }

  tools.progress.describe('Working out the new names');
  const folders = new Folders(tools.folder, tools.reach, tools.listings);
  const keepTogether = steps.some((step) => step.op === 'rename' && step.keepTogether);
  const { names, families } = familiesOf(files, keepTogether);
  const journeys = families.map((family): Journey => {
    const home = folders.ofSelected(splitPath(family[0].file.path).folder);
    return { family, home, folder: home, claims: [], leaves: copying ? undefined : home, blocked: undefined };
  });

  await travel(journeys, steps, folders, tools);
  for (const journey of journeys) if (!journey.blocked) finish(journey, copying);
  settleClashes(journeys, steps.some((step) => 'onClash' in step && step.onClash === 'number') ? 'number' : 'block');

  if (!keepTogether) return names.map((name, at) => placementOf(name, journeys[at], copying));
  const journeyOf = new Map(journeys.flatMap((journey) => journey.family.map((name) => [name, journey] as const)));
  return names.map((name) => placementOf(name, journeyOf.get(name) as Journey, copying));
}
