export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'tab', 'xlsx', 'xlsm', 'xls', 'ods'];

// Whole words where a longer one means something else: “exclusive”, “removals”, “bus stops”, “bouncers”.
const REMOVAL_LIST =
  /unsub|suppress|opt(ed)? ?out|(block|black|stop|removal) ?list|\bbounce[ds]?\b|\bdnc\b|do ?not ?(e ?)?(mail|call|contact|send|use)|\b(remove|exclud(e|ed)|exclusions?)\b|^stop[ \d]*$/;

export const isTableName = (path: string): boolean =>
  TABLE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

export function looksLikeRemovalList(path: string): boolean {
  const stem = path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
  const words = stem.replace(/(?<=[a-z])(?=[A-Z\d])|[^a-zA-Z\d]+/g, ' ').toLowerCase();
  return isTableName(path) && REMOVAL_LIST.test(words);
}
