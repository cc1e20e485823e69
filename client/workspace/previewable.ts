import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { withUsedFields } from '../names/fields/field-edits.ts';
import { doubtfulList, listsOf } from '../recipes/list-places.ts';
import { withResultsSettled } from '../select/earlier-results.ts';
import { finishedConditions, missingFromSelect } from '../select/unfinished.ts';
import { whatIsMissing } from '../steps/catalog.ts';
import { listPaths } from '../steps/lists/likely-list.ts';
import { missingListColumn } from '../steps/lists/no-list.ts';
import { withSteps } from '../steps/step-order.ts';

export interface Previewable {
  /** The steps up to the first that still has a blank. Undefined where that leaves none, or the files are not settled. */
  recipe?: RecipeInput;
  /** What the blank asks for. */
  missing?: string;
}

export function previewable(recipe: RecipeInput, source: Source): Previewable {
  const unsettled = doubtfulList(recipe, source) ? 'Say which list to use.' : missingFromSelect(recipe.select);
  if (unsettled) return { missing: unsettled };
  const prompts = recipe.steps.map(
    (step) => whatIsMissing(step) ?? missingListColumn(listsOf({ version: 1, steps: [step] })),
  );
  const blankAt = prompts.findIndex(Boolean);
  const steps = blankAt < 0 ? recipe.steps : recipe.steps.slice(0, blankAt);
  return {
    recipe:
      steps.length > 0
        ? withUsedFields(withSteps({ workbooks: 'whole', ...withResultsSettled(recipe) }, steps))
        : undefined,
    missing: prompts[blankAt],
  };
}

/** The job that only lists the files that the steps work on. */
export function listingOf(recipe: RecipeInput): RecipeInput {
  const select = finishedConditions(withResultsSettled(recipe).select);
  const pair = recipe.steps.find((step) => step.op === 'compare')?.files;
  const except = [...(select.except ?? []), ...listPaths(recipe)];
  return {
    version: 1,
    read: select.contains && { documents: recipe.read?.documents },
    select: pair?.every(Boolean) ? { paths: pair } : { ...select, except },
    steps: [],
  };
}
