import type { SourceFile } from '../sources/source-file.ts';
import { nameKey, splitPath } from './checks.ts';
import { type NewName, startingName } from './new-name.ts';

/** Files that go through every step as one: one stem, one number, one folder, and all blocked if one is. */
export type Family = NewName[];

/** One family for each stem in each folder, in the order of their first files. `a.jpg.xmp` goes with `a.jpg`. */
function byStem(names: NewName[]): Family[] {
  const byPath = new Map(names.map((name) => [name.file.path, name]));
  const families = new Map<string, Family>();
  for (const name of names) {
    const owner = name.extension && byPath.get(name.file.path.slice(0, -name.extension.length));
    if (owner) [name.stem, name.extension] = [owner.stem, name.stem.slice(owner.stem.length) + name.extension];
    const key = splitPath(name.file.path).folder + nameKey(name.stem);
    const family = families.get(key);
    if (family) family.push(name);
    else families.set(key, [name]);
  }
  return [...families.values()];
}

export function familiesOf(files: SourceFile[], keepTogether: boolean): { names: NewName[]; families: Family[] } {
  const names = files.map(startingName);
  return { names, families: keepTogether ? byStem(names) : names.map((name) => [name]) };
}

/** `flat` takes many times as long on a large folder. */
export function membersOf(families: Family[]): NewName[] {
  const names: NewName[] = [];
  for (const family of families) for (const name of family) names.push(name);
  return names;
}

export function numberFamilies(families: Family[]): void {
  families.forEach((family, position) => {
    for (const name of family) name.position = position;
  });
}
