import { nameKey, splitPath } from './checks.ts';
import type { Family } from './journey.ts';
import type { NewName } from './new-name.ts';

/** One family for each stem in each folder, in the order of their first files. `a.jpg.xmp` goes with `a.jpg`. */
export function familiesByStem(names: NewName[]): Family[] {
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
