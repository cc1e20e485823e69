import { candidatePairs, firstOf, secondOf } from './candidates.ts';
import { Comparer } from './comparer.ts';
import { doubtOf, isOwn } from './doubts.ts';
import { Model } from './model.ts';
import { Pair } from './pair.ts';
import { Partition } from './partition.ts';
import type { Records } from './records.ts';

/** Two rows that are more probably one person than not. */
export interface Link {
  a: number;
  b: number;
  odds: number;
  /** They are hardly strangers, whatever else they may be. */
  isStrong: boolean;
}

export interface Linked {
  comparer: Comparer;
  model: Model;
  /** The strongest first. */
  links: Link[];
  isSure(link: Link): boolean;
  /** For each row, the first that has just the same values. Only that one has links to other rows. */
  originals: Int32Array;
}

/** Odds against strangers: below the first no learning will make a match, and a sure one needs the second. */
const HOPELESS = 0.0003;
const SURE = 100;
const ROUNDS = 3;
/** Rows with better odds than this are counted as one person when values are counted. */
const PROBABLE = 7;
const STEPS_IN_ROUND = 3;
const MOST_PAIRS_TO_LEARN_FROM = 10_000;
const PAGE = 4096;

function findOriginals({ fields, rows }: Comparer, listStart: number): Int32Array {
  const columns = fields.flatMap((field) => field.slots);
  const table = new Int32Array(2 ** Math.ceil(Math.log2(rows * 2 + 1))).fill(-1);
  return Int32Array.from({ length: rows }, (_, row) => {
    const hash = columns.reduce((sum, values) => Math.imul(sum ^ (sum >>> 15) ^ values[row], 0x9e3779b1), 1);
    for (let at = (hash >>> 4) % table.length; ; at = (at + 1) % table.length) {
      if (table[at] < 0) table[at] = row;
      const other = table[at];
      if (other < listStart === row < listStart && columns.every((values) => values[row] === values[other]))
        return other;
    }
  });
}

/** The compared pairs that are worth weighing again as the model learns. */
class Compared {
  size = 0;
  /** For each pair, its rows and then its fields. */
  private readonly pages: Int32Array[] = [];

  add({ a, b, packed }: Pair): void {
    const width = packed.length + 2;
    if (this.size % PAGE === 0) this.pages.push(new Int32Array(PAGE * width));
    const [page, start] = [this.pages[this.pages.length - 1], (this.size++ % PAGE) * width];
    page[start] = a;
    page[start + 1] = b;
    page.set(packed, start + 2);
  }

  each(pair: Pair, visit: (pair: Pair) => void, stride = 1): void {
    const { packed } = pair;
    for (let nth = 0; nth < this.size; nth += stride) {
      const page = this.pages[Math.floor(nth / PAGE)];
      const start = (nth % PAGE) * (packed.length + 2);
      pair.a = page[start];
      pair.b = page[start + 1];
      for (let at = 0; at < packed.length; at++) packed[at] = page[start + 2 + at];
      visit(pair);
    }
  }
}

/**
 * Finds the pairs of rows that are alike. With `listStart`, the rows from there on are a list, and only pairs of a row
 * and an entry count. `advance` is told each further share of the work that is done.
 */
export function findLinks(records: Records, advance: (share: number) => void, listStart?: number): Linked {
  const comparer = new Comparer(records.finish(), records.count);
  const originals = findOriginals(comparer, listStart ?? 0);
  comparer.countHolders(originals);
  const model = new Model(comparer);
  const isWanted = (a: number, b: number): boolean => listStart === undefined || a < listStart !== b < listStart;
  const distinct = originals.filter((original, row) => original === row);
  const candidates = candidatePairs(comparer, distinct, isWanted, (share) => advance(share * 0.35));

  const compared = new Compared();
  const pair = new Pair(comparer);
  for (let nth = 0; nth < candidates.length; nth++) {
    model.weigh(pair.compare(firstOf(candidates[nth]), secondOf(candidates[nth])));
    if (Math.max(model.same, model.related) > HOPELESS) compared.add(pair);
    if (nth % PAGE === PAGE - 1) advance((0.5 * PAGE) / candidates.length);
  }
  for (let row = 0; row < comparer.rows; row++) {
    if (row !== originals[row] && isWanted(originals[row], row)) compared.add(pair.compare(originals[row], row));
  }

  const stride = Math.ceil((compared.size + 1) / MOST_PAIRS_TO_LEARN_FROM);
  for (let round = 0; round < ROUNDS; round++) {
    const people = new Partition(comparer.rows);
    for (let row = 0; row < comparer.rows; row++) people.join(row, originals[row]);
    compared.each(pair, () => {
      if (people.find(pair.a) !== people.find(pair.b) && model.weigh(pair) > PROBABLE) people.join(pair.a, pair.b);
    });
    comparer.countHolders(people.snapshot());
    for (let step = 0; step < STEPS_IN_ROUND; step++)
      model.learn((visit) => compared.each(pair, visit, stride), stride);
    advance(0.15 / ROUNDS);
  }

  const isDoubted = (each: Pair): boolean => doubtOf(each, listStart !== undefined) !== undefined;
  const links: Link[] = [];
  compared.each(pair, ({ a, b }) => {
    const odds = model.weigh(pair);
    // An e-mail address is proof enough, however seldom the rest of the list repeats.
    if (isOwn(pair, 'email') && !isDoubted(pair)) links.push({ a, b, odds: Math.max(odds, SURE), isStrong: true });
    else if (odds > 1) links.push({ a, b, odds, isStrong: model.same > SURE });
  });
  // Most links lie within a group that stronger ones have made, and are never asked about.
  const isSure = ({ a, b, isStrong }: Link): boolean => isStrong && !isDoubted(pair.compare(a, b));
  return { comparer, model, originals, isSure, links: links.sort((x, y) => y.odds - x.odds) };
}
