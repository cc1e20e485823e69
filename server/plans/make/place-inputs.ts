import { isFileStep } from '../../../shared/steps/index.ts';
import type { Remarks } from '../../names/new-name.ts';
import { type Placement, placeFiles } from '../../names/place.ts';
import type { Input } from '../../steps/input.ts';
import { readList } from '../../steps/lists/read-list.ts';
import type { Planning } from './planning.ts';

const STAYS: Placement = { copies: [], warnings: [] };

/** Each input's new place. */
export async function place(planning: Planning, inputs: Input[], remarks: Remarks): Promise<Placement[]> {
  const { recipe, sourceFolder: folder, reach, lists, progress, listings } = planning;
  const steps = recipe.steps.filter(isFileStep);
  if (steps.length === 0) return inputs.map(() => STAYS);
  const sound = inputs.filter((input) => !input.problem && !input.sheetOf);
  const placed = await placeFiles(sound, steps, {
    folder,
    reach,
    progress,
    listings,
    remarks,
    files: inputs,
    fields: recipe.fields,
    documents: recipe.read?.documents,
    readList: (list, columns) => readList(lists, list, columns),
  });
  let next = 0;
  return inputs.map((input) => (input.problem || input.sheetOf ? STAYS : placed[next++]));
}
