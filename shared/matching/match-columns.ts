import { loose } from '../loose.ts';
import { USUAL_NAMES } from './usual-names.ts';
import { KIND_WORDS, usualKind, type ValueKind } from './value-kinds.ts';

export interface SampledColumn {
  name: string;
  /** Some of its cells, or none. */
  values: string[];
}

export interface ColumnMatch {
  /** Among the offered columns. */
  index: number;
  /** The names alone say so. Any other match is a guess, for a person to confirm. */
  sure: boolean;
  /** Such as “both hold e-mail addresses”. */
  why: string;
}

interface Traits {
  name: string;
  words: string[];
  /** The words run together. */
  letters: string;
  meaning: string | undefined;
  /** Unknown without values. */
  kind: ValueKind | undefined;
  values: Set<string>;
}

type Evidence = Omit<ColumnMatch, 'index'> & { points: number };

/** These tell a column from its sibling: “Email” from “Email 2”, “Price” from “Old price”. */
const QUALIFIER =
  /^(\d+|id|type|status|opt|consent|old|new|previous|other|second|secondary|alt|alternative|first|last|middle|file|user|due|net|gross|tax|vat|unit)$/;
const FEWEST_SHARED_VALUES = 3;

function wordsOf(name: string): string[] {
  const spaced = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\be-mail/gi, 'email')
    .replaceAll('#', ' no ');
  return (
    loose(spaced)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/\p{L}+|\p{N}+/gu) ?? []
  );
}

const MEANINGS = new Map(
  Object.entries(USUAL_NAMES).flatMap(([meaning, names]) => names.map((name) => [wordsOf(name).join(''), meaning])),
);

/** What a heading usually stands for, as a key of `USUAL_NAMES`. */
export const meaningOf = (name: string): string | undefined => MEANINGS.get(wordsOf(name).join(''));

function traitsOf({ name, values }: SampledColumn): Traits {
  const words = wordsOf(name);
  const filled = values.map(loose).filter(Boolean);
  const kind = filled.length > 0 ? usualKind(filled) : undefined;
  return { name: loose(name), words, letters: words.join(''), meaning: meaningOf(name), kind, values: new Set(filled) };
}

/** “Date” is within “Invoice date”. */
function isWithin(short: Traits, long: Traits): boolean {
  const more = long.words.filter((word) => !short.words.includes(word));
  return short.words.every((word) => long.words.includes(word)) && !more.some((word) => QUALIFIER.test(word));
}

function sharesValues(a: Traits, b: Traits): boolean {
  const shared = [...a.values].filter((value) => b.values.has(value)).length;
  // Any two columns of small numbers have some in common.
  return a.kind !== 'number' && shared >= Math.max(FEWEST_SHARED_VALUES, Math.min(a.values.size, b.values.size) / 2);
}

function evidenceFor(a: Traits, b: Traits): Evidence | undefined {
  if (!a.letters || !b.letters) return undefined;
  if (a.name === b.name) return { points: 9, sure: true, why: 'the same name' };
  if (a.letters === b.letters) return { points: 8, sure: true, why: 'the same name, written differently' };
  // One of them may be the street, and the other the e-mail address.
  if (a.kind && b.kind && (a.kind === 'email') !== (b.kind === 'email')) return undefined;
  if (a.meaning && a.meaning === b.meaning) return { points: 7, sure: true, why: 'usual names for the same thing' };
  const holdsAddresses = ({ kind, meaning }: Traits): boolean => (kind ? kind === 'email' : meaning === 'email');
  const isAlike = (isWithin(a, b) || isWithin(b, a)) && (!a.kind || !b.kind || a.kind === b.kind);
  const guess = (points: number, why: string): Evidence => ({ points: points + Number(isAlike), sure: false, why });
  if (holdsAddresses(a) && holdsAddresses(b)) return guess(5, `both are for ${KIND_WORDS.email}`);
  if (a.kind === 'phone' && b.kind === 'phone') return guess(3, `both hold ${KIND_WORDS.phone}`);
  if (a.meaning && b.meaning) return undefined;
  if (sharesValues(a, b)) return guess(3, 'they hold many of the same values');
  return isAlike ? guess(1, 'their names are alike') : undefined;
}

/** For each wanted column, the offered one that means the same. None is given twice, and a toss-up is left open. */
export function matchColumns(wanted: SampledColumn[], offered: SampledColumn[]): (ColumnMatch | undefined)[] {
  const offers = offered.map(traitsOf);
  let pairs = wanted
    .map(traitsOf)
    .flatMap((want, place) =>
      offers.flatMap((offer, index) => {
        const evidence = evidenceFor(want, offer);
        return evidence ? [{ ...evidence, place, index }] : [];
      }),
    )
    .sort((a, b) => b.points - a.points);
  const matches: (ColumnMatch | undefined)[] = wanted.map(() => undefined);
  while (pairs.length > 0) {
    const { place, index, points, sure, why } = pairs[0];
    const tied = pairs.filter((pair) => (pair.place === place || pair.index === index) && pair.points === points);
    const isMatch = sure || tied.length === 1;
    if (isMatch) matches[place] = { index, sure: sure && tied.length === 1, why };
    const settled = isMatch ? [pairs[0]] : tied;
    pairs = pairs.filter((pair) => !settled.some((each) => each.place === pair.place || each.index === pair.index));
  }
  return matches;
}
