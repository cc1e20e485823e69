// Node 20 has no helpers on iterators.

/** Starts the generator again for each pass, so that nothing is kept between passes. */
export const repeatable = <Item>(generate: () => Iterator<Item>): Iterable<Item> => ({ [Symbol.iterator]: generate });

export function find<Item>(items: Iterable<Item>, passes: (item: Item) => unknown): Item | undefined {
  for (const item of items) if (passes(item)) return item;
  return undefined;
}

export const some = <Item extends object>(items: Iterable<Item>, passes: (item: Item) => unknown): boolean =>
  find(items, passes) !== undefined;

export function sumOf<Item>(items: Iterable<Item>, amount: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

export function* numbered<Item>(items: Iterable<Item>): Generator<[number, Item]> {
  let number = 0;
  for (const item of items) yield [number++, item];
}

export function* inBatches<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
