import { findDate } from '../dates/find-date.ts';
import { MONTH_PATTERN } from '../dates/months.ts';
import type { Marker, Place } from '../recipe/formula.ts';
import { escapePattern } from '../recipe/pattern.ts';

export type Span = [start: number, end: number];
type Finder = (text: string) => Span[];

const LETTER = String.raw`[\p{L}\p{M}]`;
const SHORT_DATE = /(?<!\d[-./]?)\d\d?([-./])\d\d?\1\d\d(?![-./]?\d)/g;

const finding =
  (pattern: RegExp): Finder =>
  (text) =>
    Array.from(text.matchAll(pattern), ({ 0: found, index }) => [index, index + found.length]);

/** Each that is found is blanked out, since the surest comes first and not the leftmost. */
function datesIn(text: string): Span[] {
  const spans = finding(SHORT_DATE)(text);
  const blanked = (rest: string, [start, end]: Span): string =>
    rest.slice(0, start) + '|'.repeat(end - start) + rest.slice(end);
  let rest = spans.reduce(blanked, text);
  for (let found = findDate(rest); found; found = findDate(rest)) {
    spans.push([found.start, found.end]);
    rest = blanked(rest, [found.start, found.end]);
  }
  return spans.sort((a, b) => a[0] - b[0]);
}

export const MARKERS: Record<Marker, Finder> = {
  number: finding(/\d+/g),
  amount: finding(/\d+(?:[.,]\d+)*/g),
  year: finding(/(?<!\d)(?:19|20)\d\d(?!\d)/g),
  date: datesIn,
  month: finding(new RegExp(`(?<!${LETTER})(?:${MONTH_PATTERN})(?!${LETTER})`, 'giu')),
  word: finding(new RegExp(`${LETTER}+(?:['’-]${LETTER}+)*`, 'gu')),
  letters: finding(new RegExp(`${LETTER}+`, 'gu')),
  code: finding(/[\p{L}\p{M}\p{N}]+/gu),
  hump: finding(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu),
};

/** A text is found whatever its capitals, but not inside a word. */
export function finderOf({ text = '', kind }: Pick<Place, 'text' | 'kind'>): Finder {
  if (kind) return MARKERS[kind];
  const [start, end] = [/^\p{L}/u.test(text) ? `(?<!${LETTER})` : '', /\p{L}$/u.test(text) ? `(?!${LETTER})` : ''];
  return finding(new RegExp(start + escapePattern(text) + end, 'giu'));
}

export const placeAmong = (spans: Span[], { side, nth }: Place): number | undefined =>
  spans.at(nth > 0 ? nth - 1 : nth)?.[side === 'before' ? 0 : 1];
