import { diffArrays } from 'diff/lib/diff/array.js';
import type { Progress } from '../../work/progress.ts';

/** The shortest set of changes takes time that grows with their square, so it is sought only up to this many. */
const MOST_EDITS = 600;
const PHRASE_WORDS = 3;
const TWICE = -1;

/** A place in each of two lists of words. */
export type Places = [before: number, after: number];

/** The words from `from` up to `to` differ. */
export interface Gap {
  from: Places;
  to: Places;
}

function shortestGaps(before: string[], after: string[], { from, to }: Gap): Gap[] | undefined {
  if (from[0] === to[0] || from[1] === to[1]) return from[0] === to[0] && from[1] === to[1] ? [] : [{ from, to }];
  const parts = diffArrays(before.slice(from[0], to[0]), after.slice(from[1], to[1]), { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const gaps: Gap[] = [];
  let at = from;
  for (const { added, removed, count } of parts) {
    const next: Places = [at[0] + (added ? 0 : count), at[1] + (removed ? 0 : count)];
    const last = gaps.at(-1);
    if (last?.to === at && (added || removed)) last.to = next;
    else if (added || removed) gaps.push({ from: at, to: next });
    at = next;
  }
  return gaps;
}

/** Where each phrase of a few words starts, if it stands only once. */
function phrasesOf(words: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = 0; at + PHRASE_WORDS <= words.length; at++) {
    const phrase = words.slice(at, at + PHRASE_WORDS).join(' ');
    places.set(phrase, places.has(phrase) ? TWICE : at);
  }
  return places;
}

/** The longest run of phrases that stand once in each text and in the same order in both. */
function anchorsOf(before: string[], after: string[]): Places[] {
  const inAfter = phrasesOf(after);
  const candidates: Places[] = [];
  for (const [phrase, place] of phrasesOf(before)) {
    const other = inAfter.get(phrase) ?? TWICE;
    if (place !== TWICE && other !== TWICE) candidates.push([place, other]);
  }
  const ends: number[] = [];
  const previous = candidates.map(([, place], index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (candidates[ends[middle]][1] < place) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return ends[low - 1];
  });
  const anchors: Places[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) anchors.push(candidates[index]);
  return anchors.reverse();
}

/** Where two lists of words differ, in order. Outside the gaps they are the same, word for word. */
export function gapsBetween(before: string[], after: string[], progress: Progress): Gap[] {
  const end: Places = [before.length, after.length];
  const shortest = shortestGaps(before, after, { from: [0, 0], to: end });
  if (shortest) return shortest;
  let from: Places = [0, 0];
  return [...anchorsOf(before, after), end].flatMap((to) => {
    progress.advance(0);
    const between = { from, to };
    from = [to[0] + 1, to[1] + 1];
    return shortestGaps(before, after, between) ?? [between];
  });
}
