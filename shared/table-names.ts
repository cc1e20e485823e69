export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'tab', 'xlsx', 'xlsm', 'xls', 'ods'];
const REMOVAL_LIST = /unsub|suppress|opt.?out|block.?list|black.?list|bounce|\bdnc\b|do.?not|remove|exclu/i;

export const isTableName = (path: string): boolean =>
  TABLE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

export const looksLikeRemovalList = (path: string): boolean =>
  isTableName(path) && REMOVAL_LIST.test(path.slice(path.lastIndexOf('/') + 1));
