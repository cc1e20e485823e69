import type { RecipeInput } from '../../../shared/recipe/recipe.ts';
import { baseName } from '../../ui/format.ts';

export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'tab', 'xlsx', 'xlsm', 'xls', 'ods'];
const REMOVAL_LIST = /unsub|suppress|opt.?out|block.?list|black.?list|bounce|\bdnc\b|do.?not|remove|exclu/i;

export const isTableName = (path: string): boolean =>
  TABLE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

export const looksLikeRemovalList = (path: string): boolean => isTableName(path) && REMOVAL_LIST.test(baseName(path));

/** The source's own files that the recipe's steps use as lists. */
export function listPaths({ steps }: RecipeInput): string[] {
  const lists = steps.flatMap((step) => {
    if (step.op === 'rename') return step.rules.flatMap((rule) => ('list' in rule ? [rule.list] : []));
    if (step.op === 'filter') return 'contains' in step.test ? [step.test.contains] : [];
    return step.op === 'count' ? [step.terms] : step.op === 'suppress' ? [step.list] : [];
  });
  return lists.flatMap((list) => ('path' in list && !('upload' in list) ? [list.path] : []));
}

/** The one file that is, by its name, a list of people to take out of the others. */
export function likelyRemovalList(paths: string[]): string | undefined {
  const lists = paths.filter(looksLikeRemovalList);
  return lists.length === 1 && paths.length > 1 ? lists[0] : undefined;
}
