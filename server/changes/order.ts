import { nameKey } from '../names/checks.ts';
import { Column } from '../work/shelf/columns.ts';
import { numbered } from '../work/shelf/iterables.ts';
import type { Sequence } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import type { ShelfList } from '../work/shelf/shelf-list.ts';
import { TextIndex } from '../work/shelf/text-index.ts';
import { type Entry, isRename } from './entry.ts';

/** Finds the number of the entry that gives up a name. A drive may or may not tell `a` from `A`, so an exact match comes first. */
export function nameHolders(entries: Sequence<Entry>): (name: string) => number | undefined {
  const nameAt = (number: number): string => entries.at(number).from?.location as string;
  const byKey = new TextIndex((number) => nameKey(nameAt(number)));
  let lookAlikes: TextIndex | undefined;
  for (let number = 0; number < entries.length; number++) {
    const name = entries.at(number).from?.location;
    if (name === undefined || byKey.findOrAdd(nameKey(name), () => number) === number) continue;
    lookAlikes ??= new TextIndex(nameAt);
    lookAlikes.add(name, number);
  }
  return (name) => lookAlikes?.find(name) ?? byKey.find(nameKey(name));
}

/** Orders entries so that each name is free when it is taken, and marks one entry of each cycle as `early`. */
export function orderEntries(entries: Sequence<Entry>, shelf: Shelf): ShelfList<Entry> {
  const holderOf = nameHolders(entries);
  const ordered = shelf.list<Entry>();
  /** From 1, so that 0 is an entry that waits for none, or is in its place already. */
  const waitsFor = new Column();
  for (const [number, entry] of numbered(entries)) {
    const holder = entry.to === undefined ? undefined : holderOf(entry.to);
    if (holder === undefined) ordered.push(entry);
    else waitsFor.set(number, holder + 1);
  }
  for (let first = 0; first < entries.length; first++) {
    const chain: number[] = [];
    let next = first;
    for (let holder = waitsFor.at(next); holder !== 0; holder = waitsFor.at(next)) {
      waitsFor.set(next, 0);
      chain.push(next);
      next = holder - 1;
    }
    for (const number of chain.reverse()) {
      const entry = entries.at(number);
      // A change of case alone is a cycle of one. A file replaced under its own name steps aside anyway.
      const opensCycle = number === next && (next !== chain[0] || isRename(entry));
      ordered.push(opensCycle ? { ...entry, early: true } : entry);
    }
  }
  return ordered;
}
