import { familyOf } from '../values/first-names.ts';
import { streetKey } from '../values/places.ts';
import type { Role } from '../values/roles.ts';
import { soundOf } from '../values/text.ts';
import type { Comparer } from './comparer.ts';
import { Dictionary, type Field } from './records.ts';

/** A number for each row. Rows that share one other than 0 may be compared. */
type Key = ArrayLike<number>;

/** Two rows in one number, which sorts by the first. */
const PAIR = 2 ** 26;
export const firstOf = (pair: number): number => Math.floor(pair / PAIR);
export const secondOf = (pair: number): number => pair % PAIR;
const pairOf = (a: number, b: number): number => (a < b ? a * PAIR + b : b * PAIR + a);

/** How many keys rows may have to share before they are simply compared with their neighbours in a sorted order. */
const MOST_KEYS = 3;
const NEIGHBOURS = 3;

const scatter = (number: number): number => Math.imul(Math.imul(number, number + 40503), 0x9e3779b1) >>> 6;

function keyBy({ dictionary, slots }: Field, simplify: (text: string) => string, keys = new Dictionary()): Key {
  const byValue = new Int32Array(dictionary.texts.length);
  return Int32Array.from(slots[0], (value) => {
    if (value !== 0) byValue[value] ||= keys.numberOf(simplify(dictionary.texts[value]));
    return byValue[value];
  });
}

/** Of a row's several phones, one that another row has too. */
function sharedValue({ slots }: Field, holders: Int32Array, nth: number): Key {
  return Int32Array.from(
    slots[0],
    (_, row) => slots.filter((values) => values[row] && holders[values[row]] > 1)[nth]?.[row] ?? 0,
  );
}

/** The most telling first. */
function keysOf(comparer: Comparer): Key[] {
  const { fields, at, holders, firms } = comparer;
  const keys: Key[] = [];
  const add = (role: Role, make: (field: Field) => Key[] = (field) => field.slots): void => {
    if (at[role] >= 0) keys.push(...make(fields[at[role]]));
  };
  for (const role of ['email', 'phone'] as const) {
    add(role, (field) =>
      field.slots.length > 1 ? [0, 1].map((nth) => sharedValue(field, holders[at[role]], nth)) : field.slots,
    );
  }
  add('street', (field) => [keyBy(field, streetKey)]);
  add('birthDate');
  add('postcode');
  add('firm', (field) => [
    keyBy(field, (name) => name.replaceAll(' ', '').slice(0, 8)),
    keyBy(field, (name) => firms?.keyOf(name) ?? ''),
  ]);
  add('surname', (field) => {
    const sounds = new Dictionary();
    const [last, first] = [field, fields[at.firstName]].map((each) => keyBy(each, soundOf, sounds));
    const eitherOrder = Int32Array.from(
      last,
      (sound, row) => sound && first[row] && (scatter(sound) + scatter(first[row])) % PAIR,
    );
    const firstName = keyBy(fields[at.firstName], (name) => String(familyOf(name) ?? name.slice(0, 3)));
    return [eitherOrder, Int32Array.from(last, (sound, row) => sound || first[row]), firstName];
  });
  add('town');
  const variety = (field: Field): number => field.dictionary.texts.length;
  const others = fields.filter((field) => field.role === 'other' && variety(field) > 20);
  return [
    ...keys,
    ...others
      .sort((a, b) => variety(b) - variety(a))
      .slice(0, 2)
      .map((field) => field.slots[0]),
  ];
}

class PairSet {
  private pairs = new Float64Array(1 << 16);
  private size = 0;

  add(pair: number): void {
    if (this.size === this.pairs.length && this.sorted().length > this.pairs.length / 2) {
      const larger = new Float64Array(this.pairs.length * 2);
      larger.set(this.pairs);
      this.pairs = larger;
    }
    this.pairs[this.size++] = pair;
  }

  sorted(): Float64Array {
    const all = this.pairs.subarray(0, this.size).sort();
    this.size = 0;
    for (const pair of all) if (this.size === 0 || pair !== all[this.size - 1]) all[this.size++] = pair;
    return all.subarray(0, this.size);
  }
}

/**
 * The pairs worth comparing: rows that share a key with few others. Where many share one, such as a common surname, they
 * must share a second, and then a third. So the work for each row has a bound, whatever the list is like.
 */
export function candidatePairs(
  comparer: Comparer,
  rows: Int32Array,
  isWanted: (a: number, b: number) => boolean,
  advance: (share: number) => void,
): Float64Array {
  const keys = keysOf(comparer);
  const few = Math.min(20, Math.max(5, Math.round(3000 / Math.sqrt(rows.length))));
  const found = new PairSet();
  const pairUp = (block: Int32Array, reach: number): void => {
    for (let i = 0; i < block.length; i++) {
      for (let j = Math.max(0, i - reach); j < i; j++) {
        if (isWanted(block[j], block[i])) found.add(pairOf(block[j], block[i]));
      }
    }
  };
  const byAllKeys = (a: number, b: number): number => {
    const key = keys.findLast((each) => each[a] !== each[b]);
    return key ? key[a] - key[b] : a - b;
  };
  const split = (block: Int32Array, by: number, depth: number): void => {
    const key = keys[by];
    const sorted = new Float64Array(block.length);
    let size = 0;
    for (const row of block) if (key[row] !== 0) sorted[size++] = key[row] * PAIR + row;
    sorted.subarray(0, size).sort();
    for (let start = 0, end = 1; start < size; start = end++) {
      while (end < size && firstOf(sorted[end]) === firstOf(sorted[start])) end++;
      if (end - start < 2) continue;
      const part = new Int32Array(end - start);
      for (let i = start; i < end; i++) part[i - start] = secondOf(sorted[i]);
      if (part.length <= few) pairUp(part, few);
      else if (depth === MOST_KEYS || keys.length <= MOST_KEYS) pairUp(part.sort(byAllKeys), NEIGHBOURS);
      if (part.length <= few || depth === MOST_KEYS) continue;
      for (let next = by + 1; next < keys.length; next++) split(part, next, depth + 1);
      advance(0);
    }
  };
  for (const by of keys.keys()) {
    split(rows, by, 1);
    advance(1 / keys.length);
  }
  return found.sorted();
}
