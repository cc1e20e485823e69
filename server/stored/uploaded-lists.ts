import type { List } from '../../shared/recipe/list.ts';
import type { Recipe, Step } from '../../shared/recipe/recipe.ts';

type UploadedList = Extract<List, { upload: string }>;

function listsOfStep(step: Step): List[] {
  if (step.op === 'suppress') return [step.list];
  if (step.op === 'count') return [step.terms];
  if (step.op === 'filter' && 'contains' in step.test) return [step.test.contains];
  if (step.op === 'rename') return step.rules.flatMap((rule) => (rule.rule === 'map' ? [rule.list] : []));
  return [];
}

/** The lists of a recipe that were dropped on the page. */
export function uploadedLists({ select, steps }: Recipe): UploadedList[] {
  const lists = [...(select?.nameInList ? [select.nameInList] : []), ...steps.flatMap(listsOfStep)];
  return lists.filter((list): list is UploadedList => 'upload' in list);
}
