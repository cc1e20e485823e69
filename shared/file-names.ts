import { foldCase } from './loose.ts';

const NOT_ASCII = /[^ -~]/;
// Digits alone end a date or a version, except in a numbered part such as `.001`.
const EXTENSION = /\.(?:[a-z][a-z0-9]{1,4}\.(?:gz|bz2|xz|zst)|\d{3}|(?!\d+$)[a-z0-9]{1,16})$/i;

/** The extension keeps its dot, so that the two halves add up to the name. */
export function splitName(name: string): { stem: string; extension: string } {
  const at = name.search(EXTENSION);
  return at < 0 ? { stem: name, extension: '' } : { stem: name.slice(0, at), extension: name.slice(at) };
}

/** The folder keeps its last `/`, so that the two halves add up to the path. */
export function splitPath(path: string): { folder: string; name: string } {
  const at = path.lastIndexOf('/') + 1;
  return { folder: path.slice(0, at), name: path.slice(at) };
}

/** Equal for names or paths that some disk would take for the same. */
export function nameKey(path: string): string {
  return NOT_ASCII.test(path) ? foldCase(path.normalize('NFC')).normalize('NFC') : path.toLowerCase();
}

/** A PDF or Word file, whose text `read.documents` reads. */
export const isDocumentName = (name: string): boolean => /\.(?:pdf|docx)$/i.test(name);
