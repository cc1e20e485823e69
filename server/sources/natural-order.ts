import { nameKey, splitName, splitPath } from '../../shared/file-names.ts';

const NOT_ASCII = /[^ -~]/;
const ACCENTS = /[\u0300-\u036F]/g;
const ZERO = 0x30;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** A text that sorts by code unit as people expect: without regard to case or accents, and 2 before 10. */
function naturalKey(text: string): string {
  const plain = NOT_ASCII.test(text) ? nameKey(text).normalize('NFD').replace(ACCENTS, '') : text.toLowerCase();
  let key = '';
  let copied = 0;
  for (let at = 0; at < plain.length; at++) {
    if (!isDigit(plain.charCodeAt(at))) continue;
    key += plain.slice(copied, at);
    while (plain.charCodeAt(at) === ZERO && isDigit(plain.charCodeAt(at + 1))) at++;
    copied = at;
    while (isDigit(plain.charCodeAt(at))) at++;
    // A number's length goes before its digits.
    key += String.fromCharCode(ZERO, at - copied);
  }
  return key + plain.slice(copied);
}

/** `Scan`, `Scan 2`, `Scan 10`; a folder's own files come before those of its subfolders. No two paths have the same. */
function pathKey(path: string): string {
  const { folder, name } = splitPath(path);
  const { stem, extension } = splitName(name);
  const folderKey = folder && naturalKey(folder.replaceAll('/', '\u0001'));
  return [folderKey, folder, naturalKey(stem), extension.toLowerCase(), name].join('\0');
}

export function inNaturalOrder<Item>(items: Item[], pathOf: (item: Item) => string = String): Item[] {
  const keyed = items.map((item) => ({ item, key: pathKey(pathOf(item)) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ item }) => item);
}
