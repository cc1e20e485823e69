import { useRef } from 'react';

export interface Keyed<Item> {
  items: Item[];
  keys: number[];
}

/** An item keeps its key when it moves, and an edited one takes the key of what stood in its place. */
export function carryKeys<Item>(before: Keyed<Item>, items: Item[]): number[] {
  const moved = items.map((item) => before.keys[before.items.indexOf(item)]);
  let unused = Math.max(0, ...before.keys);
  return moved.map((key, index) => {
    if (key !== undefined && moved.indexOf(key) === index) return key;
    const inPlace = before.keys[index];
    return inPlace === undefined || moved.includes(inPlace) ? ++unused : inPlace;
  });
}

/** React keys for steps and rules, which have no ids of their own. */
export function useItemKeys<Item>(items: Item[]): number[] {
  const known = useRef<Keyed<Item>>({ items: [], keys: [] });
  known.current = { items, keys: carryKeys(known.current, items) };
  return known.current.keys;
}
