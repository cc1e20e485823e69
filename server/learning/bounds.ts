import { finderOf, MARKERS, placeAmong } from '../../shared/formula/places.ts';
import type { Marker, Place } from '../../shared/recipe/formula.ts';
import { runsOf } from '../sources/runs.ts';

/** A way to find where a part starts or ends, and where that is in each row. */
export interface Bound {
  /** None for the text's own edge. */
  place?: Place;
  cost: number;
  /** What it costs that other things stand beside it in other rows than in the examples. */
  oddity: number;
  at: (number | undefined)[];
}

export type Edge = 'start' | 'end';

const KIND_COSTS: Record<Marker, number> = {
  date: 0.7,
  month: 1,
  word: 1.1,
  number: 1.2,
  year: 1.2,
  amount: 1.4,
  code: 1.5,
  letters: 1.7,
  hump: 2.2,
};
const [MARK, SPACE, WORD, OUTWARD, OPTIONAL] = [0.8, 1, 1.2, 0.5, 0.8];
const [ODD_NEIGHBOUR, MISSING] = [5, 1.5];
const [EACH_FURTHER, FROM_THE_END] = [0.4, 0.3];

/** The marks in a text, and the words that it shares with another, alone and with a mark beside them. */
function textMarkers([first, ...others]: string[]): { text: string; cost: number }[] {
  const costs = new Map<string, number>();
  for (const stretch of first.match(/[^\p{L}\p{M}\p{N}]+/gu) ?? []) {
    for (const character of stretch) costs.set(character, character === ' ' ? SPACE : MARK);
    if (stretch.length > 1) costs.set(stretch, MARK - 0.2);
  }
  const runs = runsOf(first);
  const markAt = (at: number): string => (/^[^\p{L}\p{N}]/u.test(runs[at] ?? '') ? runs[at] : '');
  for (const [at, word] of runs.entries()) {
    for (const text of /^\p{L}/u.test(word) ? [word, markAt(at - 1) + word, word + markAt(at + 1)] : []) {
      const find = finderOf({ text });
      if (others.length === 0 || others.some((other) => find(other).length > 0)) costs.set(text, WORD);
    }
  }
  return Array.from(costs, ([text, cost]) => ({ text, cost }));
}

const share = <Item>(items: Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / Math.max(items.length, 1);

/** The marks just outside a part, or that the text ends there. */
const beside = (text: string, at: number, edge: Edge): string =>
  (edge === 'start'
    ? /(?:^|[\p{L}\p{N}])[^\p{L}\p{N}]*$/u.exec(text.slice(0, at))
    : /^[^\p{L}\p{N}]*(?:[\p{L}\p{N}]|$)/u.exec(text.slice(at)))?.[0].replace(/[\p{L}\p{N}]/u, 'x') ?? '';

function oddityOf(texts: string[], at: Bound['at'], examples: number, edge: Edge): number {
  const besides = at.map((place, row) => (place === undefined ? undefined : beside(texts[row], place, edge)));
  const known = besides.slice(0, examples);
  return ODD_NEIGHBOUR * share(besides.slice(examples), (marks) => marks !== undefined && !known.includes(marks));
}

/** For each edge, the ways to find it by where they lead in the first text. Of those that always agree, only the plainest. */
export function boundsIn(texts: string[], examples: number): Record<Edge, Map<number, Bound[]>> {
  const edges = { start: texts.map(() => 0), end: texts.map(({ length }) => length) };
  const all: Record<Edge, Bound[]> = {
    start: [{ cost: 0, oddity: 0, at: edges.start }],
    end: [{ cost: 0, oddity: 0, at: edges.end }],
  };
  const kinds = (Object.keys(MARKERS) as Marker[]).map((kind) => ({ kind, cost: KIND_COSTS[kind] }));
  for (const { cost: markerCost, ...marker } of [...textMarkers(texts), ...kinds]) {
    const spans = texts.map(finderOf(marker));
    const nths = spans[0].flatMap((_, at) => [at + 1, -at - 1]);
    for (const place of nths.flatMap((nth) =>
      (['before', 'after'] as const).map((side): Place => ({ side, ...marker, nth })),
    )) {
      const at = spans.map((found) => placeAmong(found, place));
      for (const edge of ['start', 'end'] as const) {
        // A part usually begins with a word and after a mark, not the other way round.
        const isOutward = ((place.side === 'before') === (edge === 'start')) !== 'kind' in marker;
        const cost =
          markerCost +
          (Math.abs(place.nth) - 1) * EACH_FURTHER +
          (place.nth < 0 ? FROM_THE_END : 0) +
          (isOutward ? OUTWARD : 0);
        all[edge].push({ place, cost, oddity: oddityOf(texts, at, examples, edge), at });
        if (!at.includes(undefined) || Math.abs(place.nth) > 1) continue;
        all[edge].push({
          place: { ...place, optional: true },
          cost: cost + OPTIONAL,
          oddity:
            oddityOf(texts, at, examples, edge) + share(at.slice(examples), (found) => found === undefined) * MISSING,
          at: at.map((found, row) => found ?? edges[edge][row]),
        });
      }
    }
  }
  const byFirst = (bounds: Bound[]): Map<number, Bound[]> => {
    const plainest = new Map(bounds.sort((a, b) => b.cost - a.cost).map((bound) => [bound.at.join(), bound]));
    const found = new Map<number, Bound[]>();
    for (const bound of plainest.values())
      found.set(bound.at[0] as number, [...(found.get(bound.at[0] as number) ?? []), bound]);
    return found;
  };
  return { start: byFirst(all.start), end: byFirst(all.end) };
}
