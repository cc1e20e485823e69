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
  const waitsFor = new Map<Entry, Entry>();
  for (const entry of entries) {
    const holder = entry.to === undefined ? undefined : holderOf(entry.to);
    if (holder) waitsFor.set(entry, holder);
    else ordered.push(entry);
  }
  for (const first of waitsFor.keys()) {
    const chain: Entry[] = [];
    let next = first;
    for (let holder = waitsFor.get(next); holder; holder = waitsFor.get(next)) {
      waitsFor.delete(next);
      chain.push(next);
      next = holder;
    }
    // A change of case alone is a cycle of one. A file replaced under its own name steps aside anyway.
    if (chain.includes(next) && (next !== chain.at(-1) || isRename(next))) next.early = true;
    for (const entry of chain.reverse()) ordered.push(entry);
  }
  return ordered;
}
