import { baseName } from '../../ui/format.ts';

export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'tab', 'xlsx', 'xlsm', 'xls', 'ods'];
const REMOVAL_LIST = /unsub|suppress|opt.?out|block.?list|black.?list|bounce|\bdnc\b|do.?not|remove|exclu/i;

export const isTableName = (path: string): boolean =>
  TABLE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

export const looksLikeRemovalList = (path: string): boolean => isTableName(path) && REMOVAL_LIST.test(baseName(path));

/** The one file that is, by its name, a list of people to take out of the others. */
export function likelyRemovalList(paths: string[]): string | undefined {
  const lists = paths.filter(looksLikeRemovalList);
  return lists.length === 1 && paths.length > 1 ? lists[0] : undefined;
}
