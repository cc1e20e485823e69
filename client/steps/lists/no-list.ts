import type { List } from '../../../shared/recipe/list.ts';

/** Stands in a step until a list is chosen. */
export const NO_LIST: List = { values: [] };

export function isNoList(list: List): boolean {
  return 'values' in list && list.values.length === 0;
}

export const missingListColumn = (lists: List[]): string | undefined =>
  lists.some(({ column }) => column === '') ? 'Choose which column of the list to use.' : undefined;
