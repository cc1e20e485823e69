import { nameKey } from '../names/checks.ts';
import { type Entry, isRename } from './entry.ts';

/** Finds the entry that gives up a name. A drive may or may not tell `a` from `A`, so an exact match comes first. */
export function nameHolders(entries: Entry[]): (name: string) => Entry | undefined {
  const byKey = new Map<string, Entry>();
  const lookAlikes = new Map<string, Entry>();
  for (const entry of entries) {
    if (!entry.from) continue;
    const key = nameKey(entry.from.location);
    if (byKey.has(key)) lookAlikes.set(entry.from.location, entry);
    else byKey.set(key, entry);
  }
  return (name) => (lookAlikes.size > 0 && lookAlikes.get(name)) || byKey.get(nameKey(name));
}

/** Orders entries so that each name is free when it is taken, and marks one entry of each cycle as `early`. */
export function orderEntries(entries: Entry[]): Entry[] {
  const holderOf = nameHolders(entries);
  const ordered: Entry[] = [];
  const seen = new Set<Entry>();
  for (const first of entries) {
    const chain: Entry[] = [];
    let next: Entry | undefined = first;
    while (next && !seen.has(next)) {
      seen.add(next);
      chain.push(next);
      next = next.to === undefined ? undefined : holderOf(next.to);
    }
    // A change of case alone is a cycle of one. A file replaced under its own name steps aside anyway.
    if (next && chain.includes(next) && (next !== chain.at(-1) || isRename(next))) next.early = true;
    for (const entry of chain.reverse()) ordered.push(entry);
  }
  return ordered;
}
