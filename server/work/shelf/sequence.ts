/** Items in a fixed order, which need not be in memory. It can be gone through any number of times. */
export interface Sequence<Item> extends Iterable<Item> {
  readonly length: number;
  at(number: number): Item;
}

export function sequence<Item>(length: number, at: (number: number) => Item): Sequence<Item> {
  return {
    length,
    at,
    *[Symbol.iterator]() {
      for (let number = 0; number < length; number++) yield at(number);
    },
  };
}

export const sequenceOf = <Item>(items: readonly Item[]): Sequence<Item> =>
  sequence(items.length, (number) => items[number]);

/** Each item is made afresh whenever it is asked for. */
export const mapped = <From, To>(items: Sequence<From>, make: (item: From, number: number) => To): Sequence<To> =>
  sequence(items.length, (number) => make(items.at(number), number));

export const picked = <Item>(items: Sequence<Item>, numbers: ArrayLike<number>): Sequence<Item> =>
  sequence(numbers.length, (number) => items.at(numbers[number]));

export const firstOf = <Item>(items: Sequence<Item>, most: number): Sequence<Item> =>
  sequence(Math.min(most, items.length), (number) => items.at(number));

export function numbersWhere<Item>(items: Iterable<Item>, passes: (item: Item) => unknown): number[] {
  const numbers: number[] = [];
  let number = 0;
  for (const item of items) {
    if (passes(item)) numbers.push(number);
    number++;
  }
  return numbers;
}

export function upTo(length: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < length; number++) numbers.push(number);
  return numbers;
}
