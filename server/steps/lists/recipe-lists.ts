import type { List } from '../../../shared/recipe/list.ts';
import type { Recipe, Step } from '../../../shared/recipe/recipe.ts';

function listsOfStep(step: Step): List[] {
  if (step.op === 'suppress') return [step.list];
  if (step.op === 'count') return [step.terms];
  if (step.op === 'filter' && 'contains' in step.test) return [step.test.contains];
  if (step.op === 'rename') return step.rules.flatMap((rule) => (rule.rule === 'map' ? [rule.list] : []));
  return [];
}

export const listsOf = ({ select, steps }: Recipe): List[] => [
  ...(select?.nameInList ? [select.nameInList] : []),
  ...steps.flatMap(listsOfStep),
];

/** The fields of a recipe that hold a list, or something for each file. */
const LONG_FIELDS = ['values', 'paths', 'except', 'skip', 'names', 'readByFile'];

const emptied = (list: unknown): unknown => (Array.isArray(list) ? [] : list && {});

/** For those who need only the steps, since a pasted list or a choice of files may be long. */
export const withoutLongLists = (recipe: Recipe): Recipe =>
  JSON.parse(JSON.stringify(recipe, (key, value) => (LONG_FIELDS.includes(key) ? emptied(value) : value)));
