import { KEY_AT } from './sort-records.ts';

/** Fewer than this are quicker to insert one by one. */
const LEAST_DEALT = 48;
const BUCKETS = 256;

/**
 * A stable sort of records by their keys. It moves only each record's offset and one word of its key, so it stays in
 * the processor's cache where comparing the records themselves would not.
 */
class RadixSort {
  readonly #view: DataView;
  readonly #order: Uint32Array;
  readonly #words: Uint32Array;
  readonly #spare: { order: Uint32Array; words: Uint32Array };
  readonly #ends = new Uint32Array(BUCKETS);
  /** Stretches of records that agree on so many bytes: start, end, depth, and 1 if their next words are loaded. */
  readonly #waiting: number[];

  constructor(view: DataView, order: Uint32Array) {
    this.#view = view;
    this.#order = order;
    this.#words = new Uint32Array(order.length);
    this.#spare = { order: new Uint32Array(order.length), words: new Uint32Array(order.length) };
    this.#waiting = [0, order.length, 0, 0];
  }

  run(onReached: (place: number) => void): void {
    const waiting = this.#waiting;
    for (let turn = 0; waiting.length > 0; ) {
      const isLoaded = waiting.pop() === 1;
      const depth = waiting.pop() as number;
      const end = waiting.pop() as number;
      const start = waiting.pop() as number;
      if (end - start > 4096 || ++turn % 4096 === 0) onReached(this.#order.length - end);
      if (!isLoaded && !this.#load(start, end, depth)) continue;
      if (end - start < LEAST_DEALT) this.#insert(start, end, depth);
      else this.#deal(start, end, depth);
    }
  }

  /** Returns false if every key has ended. */
  #load(start: number, end: number, depth: number): boolean {
    const view = this.#view;
    const order = this.#order;
    const words = this.#words;
    let hasMore = false;
    for (let at = start; at < end; at++) {
      const isInKey = depth < view.getUint32(order[at]);
      words[at] = isInKey ? view.getUint32(order[at] + KEY_AT + depth) : 0;
      hasMore ||= isInKey;
    }
    return hasMore;
  }

  #insert(start: number, end: number, depth: number): void {
    const order = this.#order;
    const words = this.#words;
    for (let next = start + 1; next < end; next++) {
      const word = words[next];
      const record = order[next];
      let at = next;
      for (; at > start && words[at - 1] > word; at--) {
        words[at] = words[at - 1];
        order[at] = order[at - 1];
      }
      words[at] = word;
      order[at] = record;
    }
    for (let first = start, at = start + 1; at <= end; at++) {
      if (at < end && words[at] === words[first]) continue;
      if (at - first > 1) this.#waiting.push(first, at, depth + 4, 0);
      first = at;
    }
  }

  /** By the first eight bits in which the words differ. */
  #deal(start: number, end: number, depth: number): void {
    const order = this.#order;
    const words = this.#words;
    const ends = this.#ends;
    const { order: spareOrder, words: spareWords } = this.#spare;
    let differences = 0;
    for (let at = start; at < end; at++) differences |= words[at] ^ words[start];
    if (differences === 0) {
      this.#waiting.push(start, end, depth + 4, 0);
      return;
    }
    const shift = Math.max(0, 24 - Math.clz32(differences));
    ends.fill(0);
    for (let at = start; at < end; at++) ends[(words[at] >>> shift) & 0xff]++;
    for (let bucket = 0, first = start; bucket < BUCKETS; bucket++) {
      const count = ends[bucket];
      if (count > 1) this.#waiting.push(first, first + count, depth, 1);
      ends[bucket] = first;
      first += count;
    }
    for (let at = start; at < end; at++) {
      const to = ends[(words[at] >>> shift) & 0xff]++;
      spareOrder[to] = order[at];
      spareWords[to] = words[at];
    }
    for (let at = start; at < end; at++) {
      order[at] = spareOrder[at];
      words[at] = spareWords[at];
    }
  }
}

/** Sorts the offsets of records. Now and then it says how many have their final place. */
export const sortRecords = (view: DataView, order: Uint32Array, onReached: (place: number) => void): void =>
  new RadixSort(view, order).run(onReached);
