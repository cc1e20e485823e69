import type { List } from '../../../shared/recipe/list.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { factsOf } from '../../../shared/steps/index.ts';

export const listsOf = ({ select, fields = {}, steps }: Recipe): List[] => [
  ...(select?.nameInList ? [select.nameInList] : []),
  ...Object.values(fields).flatMap((field) => ('list' in field ? [field.list] : [])),
  ...steps.flatMap((step) => factsOf(step).lists?.(step) ?? []),
];

/** For those who need only the steps, since a pasted list or a choice of files may be long. */
export function withoutLongLists(recipe: Recipe): Recipe {
  const { select, readByFile, steps } = recipe;
  const long = new Set<unknown>([
    ...listsOf(recipe).map((list) => ('values' in list ? list.values : undefined)),
    ...[select?.paths, select?.except, select?.keep, readByFile],
    ...Object.values(recipe.fields ?? {}).map(({ typed }) => typed),
    ...steps.flatMap((step) => factsOf(step).longFields?.(step) ?? []),
  ]);
  const emptied = (value: unknown): unknown => (Array.isArray(value) ? [] : value && {});
  return JSON.parse(JSON.stringify(recipe, (_, value) => (long.has(value) ? emptied(value) : value)));
}
