import { nameKey, splitName, splitPath } from './checks.ts';

const NOT_ASCII = /[^ -~]/;
const ACCENTS = /[\u0300-\u036F]/g;
const NUMBER = /0*(\d+)/g;

/** A text that sorts by code unit as people expect: without regard to case or accents, and 2 before 10. */
function naturalKey(text: string): string {
  const plain = NOT_ASCII.test(text) ? nameKey(text).normalize('NFD').replace(ACCENTS, '') : text.toLowerCase();
  return plain.replace(NUMBER, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** `Scan`, `Scan 2`, `Scan 10`; a folder's own files come before those of its subfolders. */
export function inNaturalOrder<File extends { path: string }>(files: File[]): File[] {
  const keyed = files.map((file) => {
    const { folder, name } = splitPath(file.path);
    const { stem, extension } = splitName(name);
    const folderKey = folder && naturalKey(folder.replaceAll('/', '\u0001'));
    return { file, key: [folderKey, folder, naturalKey(stem), extension.toLowerCase()].join('\0') };
  });
  keyed.sort((a, b) => compare(a.key, b.key) || compare(a.file.path, b.file.path));
  return keyed.map(({ file }) => file);
}
