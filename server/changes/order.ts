import { nameKey } from '../../shared/file-names.ts';
import { type Entry, isRename } from './entry.ts';

/** Finds the number of the entry that gives up a name. A drive may or may not tell `a` from `A`, so an exact match comes first. */
export function nameHolders(entries: Entry[]): (name: string) => number | undefined {
  const byKey = new Map<string, number>();
  const lookAlikes = new Map<string, number>();
  for (const [number, { from }] of entries.entries()) {
    if (!from) continue;
    const key = nameKey(from.location);
    if (byKey.has(key)) lookAlikes.set(from.location, number);
    else byKey.set(key, number);
  }
  return (name) => lookAlikes.get(name) ?? byKey.get(nameKey(name));
}

/** Orders entries so that each name is free when it is taken, and marks one entry of each cycle as `early`. */
export function orderEntries(entries: Entry[]): Entry[] {
  const holderOf = nameHolders(entries);
  const ordered: Entry[] = [];
  /** From 1, so that 0 is an entry that waits for none, or is in its place already. */
  const waitsFor = new Int32Array(entries.length);
  for (const [number, entry] of entries.entries()) {
    const holder = entry.to === undefined ? undefined : holderOf(entry.to);
    if (holder === undefined) ordered.push(entry);
    else waitsFor[number] = holder + 1;
  }
  for (let first = 0; first < entries.length; first++) {
    const chain: number[] = [];
    let next = first;
    for (let holder = waitsFor[next]; holder !== 0; holder = waitsFor[next]) {
      waitsFor[next] = 0;
      chain.push(next);
      next = holder - 1;
    }
    for (const number of chain.reverse()) {
      const entry = entries[number];
      // A change of case alone is a cycle of one. A file replaced under its own name steps aside anyway.
      const opensCycle = number === next && (next !== chain[0] || isRename(entry));
      ordered.push(opensCycle ? { ...entry, early: true } : entry);
    }
  }
  return ordered;
}
