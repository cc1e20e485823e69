import { agrees, DIFFERENT, disagrees } from '../values/levels.ts';
import type { Role } from '../values/roles.ts';
import { conflictOf, hasTwoFullNames } from './doubts.ts';
import type { Link, Linked } from './links.ts';
import { chanceOf } from './model.ts';
import { Pair } from './pair.ts';
import { Partition } from './partition.ts';
import type { Rulings } from './rulings.ts';

/** For each row, the first row of its group. A likely group is made of whole sure ones. */
export interface Groups {
  sure: Int32Array;
  likely: Int32Array;
}

/** Of a large group, so many rows speak for it. */
const MOST_WITNESSES = 6;
/** The least mean chance over all pairs across two groups. Rows of people are often sparse, and then prove little. */
const LEAST_CHANCE = { usual: 0.5, likelyPeople: 0.25 };

/** Joins rows along their links, the strongest first, where the two groups as wholes bear it out. */
export function findGroups({ comparer, model, links, isSure }: Linked, rulings: Rulings, advance: () => void): Groups {
  const groups = new Partition(comparer.rows);
  const pair = new Pair(comparer);
  const telling = comparer.at.surname < 0 ? (['firm'] as const) : (['firstName', 'birthDate', 'suffix'] as const);
  /** The rows of each group that a person has ruled on. */
  const ruled = new Map([...rulings.byRow.keys()].map((row) => [row, [row]]));
  const ruledWith = (row: number): number[] => ruled.get(groups.find(row)) ?? [];
  const areRuledApart = (a: number, b: number): boolean =>
    ruledWith(a).some((x) => ruledWith(b).some((y) => rulings.on(x, y) === 'different'));
  const join = (a: number, b: number): void => {
    const both = [...ruledWith(a), ...ruledWith(b)];
    groups.join(a, b);
    if (both.length > 0) ruled.set(groups.find(a), both);
  };

  const isBorneOut = ({ a, b }: Link, level: keyof Groups): boolean => {
    const [ofA, ofB] = [groups.members(a, MOST_WITNESSES), groups.members(b, MOST_WITNESSES)];
    if (ofA.length + ofB.length === 2) return true;
    const [agreed, denied] = [new Set<Role>(), new Set<Role>()];
    let [chances, namesConflict, areTwoNames] = [0, false, false];
    for (const x of ofA) {
      for (const y of ofB) {
        const odds = model.weigh(pair.compare(x, y));
        if (level === 'sure' && conflictOf(pair, true)) return false;
        namesConflict ||= disagrees(pair.level('firstName'));
        areTwoNames ||= odds < 1 && hasTwoFullNames(pair);
        chances += chanceOf(odds);
        for (const role of telling) {
          if (agrees(pair.level(role))) agreed.add(role);
          else if (pair.level(role) === DIFFERENT && odds < 1) denied.add(role);
        }
      }
    }
    // "J Smith" is like both John and Jane, and must not join them.
    if (level === 'sure' && namesConflict && !agreed.has('firstName')) return false;
    if (!agreed.has('birthDate') && (areTwoNames || [...denied].some((role) => !agreed.has(role)))) return false;
    const least = LEAST_CHANCE[level === 'likely' && comparer.at.surname >= 0 ? 'likelyPeople' : 'usual'];
    return chances / (ofA.length * ofB.length) > least;
  };

  const joinAll = (level: keyof Groups): Int32Array => {
    const refused = new Set<number>();
    for (const link of links) {
      const x = groups.find(link.a);
      const y = groups.find(link.b);
      const both = Math.min(x, y) * comparer.rows + Math.max(x, y);
      if (x === y || refused.has(both)) continue;
      advance();
      if (level === 'sure' && (rulings.wary.has(link.a) || rulings.wary.has(link.b) || !isSure(link))) continue;
      if (!areRuledApart(x, y) && isBorneOut(link, level)) join(x, y);
      // Two sure groups may yet gain the rows that show them to be one.
      else if (level === 'likely') refused.add(both);
    }
    return groups.snapshot();
  };

  for (const [first, ...rest] of rulings.all.flatMap(({ people }) => people)) {
    for (const row of rest) if (groups.find(first) !== groups.find(row) && !areRuledApart(first, row)) join(first, row);
  }
  return { sure: joinAll('sure'), likely: joinAll('likely') };
}
