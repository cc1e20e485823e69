import { nameKey, splitName } from '../../names/checks.ts';

export interface SentFile {
  path: string;
  location: string;
  /** How many of its cells a conversion guarded against being run as formulas. */
  guarded?: number;
}

/** A name that unpacks inside its folder on every system, and onto no other entry. */
export function entryName(given: string, taken: Set<string>): string {
  const parts = given.split('/').filter(Boolean);
  const safe = parts.map((part) => (part === '..' ? '_' : part.replace(/[\\:]/g, '_'))).join('/');
  const { stem, extension } = splitName(safe);
  let name = safe;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${stem} (${number})${extension}`;
  taken.add(nameKey(name));
  return name;
}
