import { BLANK, DIFFERENT, LEVELS, SAME } from '../values/levels.ts';
import { ROLES, type Role, type Traits } from '../values/roles.ts';
import { type Comparer, levelOf } from './comparer.ts';
import { isUnlikely } from './doubts.ts';
import { Evidence, setNumberOf } from './evidence.ts';
import { Pair } from './pair.ts';

/** A short list is judged as part of one this much longer, so that a name alone does not prove more in it. */
const UNSEEN_ROWS = 2000;
/** What the starting values are worth, in pairs and in rows of the list. */
const STARTING_PAIRS = 40;
const STARTING_ROWS = 100;
/** How many other rows of its person a row has, and how many of relatives, until the list shows better. */
const STARTING_LINKS = 0.2;
/** The odds of a pair that is probably two, however much else agrees. Its group may still take it in. */
const UNLIKELY = 0.13;
const SAMPLED_PAIRS = 5000;
/** Were it learnt freely, twins would teach the model that one person often has two first names. */
const MOST_RENAMED = 0.04;
/** What relatives seldom share is what tells them apart, so that is not learnt either. */
const SELDOM_SHARED = 0.25;
/** Without names of people, a row is about a firm: its branches share a name, and its neighbours a building. */
const SHARED_BY_FIRMS: Partial<Record<Role, number>> = { firm: 0.2, street: 0.3, phone: 0.3, email: 0.3 };

export const chanceOf = (odds: number): number => odds / (1 + odds);

const filledIn = (byLevel: Float64Array): number => byLevel.reduce((sum, each) => sum + each) - byLevel[BLANK];

/** For each field, how often two rows picked at random agree at each level. */
function sampleStrangers(comparer: Comparer): Float64Array[] {
  const { fields, rows } = comparer;
  const counts = fields.map(() => new Float64Array(LEVELS));
  const pair = new Pair(comparer);
  let seed = 1;
  const anyRow = (): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % rows;
  };
  for (let left = Math.min(SAMPLED_PAIRS, (rows * (rows - 1)) / 2); left > 0; left--) {
    const { a, b, packed } = pair.compare(anyRow(), anyRow());
    for (let at = 0; a !== b && at < packed.length; at++) counts[at][levelOf(packed[at])]++;
  }
  return counts.map((count, at) => {
    const least = [0, ...ROLES[fields[at].role].strangers];
    const u = count.map((each, level) => Math.max(each / (filledIn(count) + 1000), least[level]));
    u[DIFFERENT] = (count[DIFFERENT] + 10) / (filledIn(count) + 10);
    return u;
  });
}

/**
 * Fellegi and Sunter's model, with a third class. Two rows are one person, or strangers, or *relatives*: two people of
 * one home or workplace. Without it, a shared address, phone and surname would outweigh any first name.
 */
export class Model {
  /** Of the last pair weighed: the odds of one person, and of relatives, each against strangers. */
  same = 0;
  related = 0;
  private readonly comparer: Comparer;
  private readonly traits: Traits[];
  private readonly sets: number[];
  private readonly startingShared: number[];
  private shared: number[];
  /** By field and level. */
  private m: Float64Array[];
  private readonly u: Float64Array[];
  private samePrior: number;
  private relatedPrior: number;
  private readonly forSame = new Evidence();
  private readonly forRelated = new Evidence();

  constructor(comparer: Comparer) {
    this.comparer = comparer;
    this.traits = comparer.fields.map((field) => ROLES[field.role]);
    this.sets = this.traits.map(setNumberOf);
    const own = comparer.at.surname < 0 ? SHARED_BY_FIRMS : {};
    this.startingShared = comparer.fields.map(({ role }) => own[role] ?? ROLES[role].shared);
    this.shared = this.startingShared;
    this.m = this.traits.map((traits) => Float64Array.of(0, ...traits.same));
    this.u = sampleStrangers(comparer);
    this.samePrior = this.priorOf((comparer.rows * STARTING_LINKS) / 2);
    this.relatedPrior = this.samePrior;
  }

  private priorOf(pairs: number): number {
    const { rows } = this.comparer;
    return (2 * pairs + STARTING_LINKS * STARTING_ROWS) / (rows + STARTING_ROWS) / (rows + UNSEEN_ROWS);
  }

  /** How much likelier this much agreement is for one person than for strangers. A rare value counts for more. */
  private ratio(pair: Pair, at: number): number {
    const level = levelOf(pair.packed[at]);
    const byLevel = this.m[at][level] / this.u[at][level];
    if (level === DIFFERENT) return Math.min(1, byLevel);
    const { unseen, strangers } = this.traits[at];
    const people = this.comparer.holders[at][0] + Math.min(UNSEEN_ROWS, unseen / strangers[0]);
    const byValue = (this.m[at][SAME] * people) / (pair.otherHolders(at) + unseen);
    return level === SAME ? byValue : Math.min(byLevel, byValue);
  }

  /** The odds that two rows are one person. */
  weigh(pair: Pair): number {
    for (let at = 0; at < pair.packed.length; at++) {
      if (pair.packed[at] === BLANK) continue;
      const ratio = this.ratio(pair, at);
      this.forSame.add(ratio, this.sets[at]);
      this.forRelated.add(this.shared[at] * ratio + 1 - this.shared[at], this.sets[at]);
    }
    this.same = this.forSame.take() * this.samePrior;
    this.related = this.forRelated.take() * this.relatedPrior;
    const odds = this.same / (1 + this.related);
    return odds > UNLIKELY && isUnlikely(pair) ? UNLIKELY : odds;
  }

  /** One step of expectation-maximisation. Each pair that is visited stands for `scale` pairs. */
  learn(eachPair: (visit: (pair: Pair) => void) => void, scale: number): void {
    const levels = this.traits.map((traits) => Float64Array.of(0, ...traits.same).map((m) => m * STARTING_PAIRS));
    const sharing = this.startingShared.map((shared) => shared * STARTING_PAIRS);
    const filled = sharing.map(() => STARTING_PAIRS);
    let [samePairs, relatedPairs] = [0, 0];
    eachPair((pair) => {
      const same = chanceOf(this.weigh(pair));
      const related = (1 - same) * chanceOf(this.related);
      samePairs += same * scale;
      relatedPairs += related * scale;
      for (let at = 0; at < pair.packed.length; at++) {
        if (pair.packed[at] === BLANK) continue;
        levels[at][levelOf(pair.packed[at])] += same;
        const ifShared = this.shared[at] * this.ratio(pair, at);
        sharing[at] += (related * ifShared) / (ifShared + 1 - this.shared[at]);
        filled[at] += related;
      }
    });
    this.m = levels.map((count) => count.map((each) => each / filledIn(count)));
    const { firstName, firm } = this.comparer.at;
    const name = this.m[firstName < 0 ? firm : firstName];
    if (name) name[DIFFERENT] = Math.min(name[DIFFERENT], MOST_RENAMED);
    this.shared = this.startingShared.map((start, at) =>
      start < SELDOM_SHARED ? start : Math.min(0.98, sharing[at] / filled[at]),
    );
    this.samePrior = this.priorOf(samePairs);
    this.relatedPrior = this.priorOf(relatedPairs);
  }
}
