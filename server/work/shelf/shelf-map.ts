import { Column } from './columns.ts';
import type { Shelf } from './shelf.ts';

/** Like a `Map` of these entries, but kept on the shelf. */
export function shelfMap<Value>(shelf: Shelf, entries: Iterable<[string, Value]>): (key: string) => Value | undefined {
  const keys = shelf.numbering();
  const values = shelf.list<Value>();
  const latest = new Column();
  for (const [key, value] of entries) latest.set(keys.numberOf(key), values.push(value));
  return (key) => {
    const number = keys.size > 0 ? keys.find(key) : undefined;
    return number === undefined ? undefined : values.at(latest.at(number));
  };
}
