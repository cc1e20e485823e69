import type { List } from '../../../shared/recipe/list.ts';

export type ListInFile = Extract<List, { path: string }>;

const ABSOLUTE = /^([\\/]|[a-z]:[\\/])/i;

export function placeOf(list: List): 'pasted' | 'dropped' | 'among-files' | 'elsewhere' {
  if ('values' in list) return 'pasted';
  if ('upload' in list) return 'dropped';
  return ABSOLUTE.test(list.path) ? 'elsewhere' : 'among-files';
}
