import { type StepInput, stepSchema } from '../../shared/recipe/recipe.ts';
import type { Select } from '../../shared/recipe/select.ts';
import type { FileStep } from '../../shared/steps/index.ts';
import { type Placement, placeFiles } from '../names/place.ts';
import { selectIn, toolsFor } from './sources.ts';

function inBrief({ to, trashed, copies, problem, skipped, warnings }: Placement): string {
  const stopped = problem && `${skipped ? 'skipped' : 'blocked'} ${problem.code}`;
  const fates = [to, trashed && 'trashed', stopped, ...copies.map((copy) => `+${copy}`)].filter(Boolean);
  return [fates.join(' ') || 'stays', ...warnings.map(({ code }) => `!${code}`)].join(' ');
}

/** What the steps do with each file, in a few words: `b.txt`, `+copy.txt`, `blocked name-clash`, `stays !no-match`. */
export async function placeIn(folder: string, steps: StepInput[], select?: Select): Promise<Record<string, string>> {
  const { files } = await selectIn(folder, { subfolders: true, ...select });
  const parsed = steps.map((step) => stepSchema.parse(step) as FileStep);
  const placements = await placeFiles(files, parsed, { ...toolsFor(folder), files, remarks: { notes: [] } });
  return Object.fromEntries(files.map(({ path }, index) => [path, inBrief(placements[index])]));
}

/** The smallest JPEG whose EXIF says when it was taken, such as `2015:07:04 17:49:44`. */
export function photoTaken(when: string): Buffer {
  const tiff = '4d4d002a00000008 0001 8769 0004 00000001 0000001a 00000000 0001 9003 0002 00000014 0000002c 00000000';
  const start = Buffer.from(`ffd8 ffe1 0048 457869660000 ${tiff}`.replaceAll(' ', ''), 'hex');
  return Buffer.concat([start, Buffer.from(`${when}\0`), Buffer.from('ffd9', 'hex')]);
}
