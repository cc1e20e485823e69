import { initialsOf } from '../../shared/formula/styles.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import { runsOf } from '../sources/runs.ts';

/** A value that a result may be made from. */
export interface LessonInput {
  from: Column;
  /** For each row of the lesson, as typed. Empty where there is none. */
  texts: string[];
  /** How unlikely it is to be meant, beside a plain column. */
  cost: number;
  /** It is used whole or not at all. */
  isWhole?: boolean;
  /** It belongs to its row, so fixed text that it holds is suspect. */
  isOwn: boolean;
}

/** Examples, and after them some rows that have no result yet. A formula that suits those too is more likely meant. */
export interface Lesson {
  inputs: LessonInput[];
  /** The result of each example. */
  wanted: string[];
  rows: number;
}

const shapeOf = (text: string): string =>
  text
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[a-z]+/g, 'a')
    .replace(/[^ -~]+/g, 'é')
    .replace(/\d+/g, (digits) => String(Math.min(digits.length, 9)));

/** Some items of every shape, since the odd ones tell most. */
export function varied<Item>(items: Item[], textOf: (item: Item) => string, most: number): Item[] {
  const seen = new Map<string, number>();
  const ranked = items.map((item) => {
    const shape = shapeOf(textOf(item));
    seen.set(shape, (seen.get(shape) ?? 0) + 1);
    return { item, rank: seen.get(shape) as number };
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ item }) => item);
}

const plainRun = (run: string): string => run.toLowerCase().replace(/^0+(?=\d)/, '');

/** Whether a word or a number could have been copied from a text: whole, as part of a longer one, or as initials. */
export function standsIn(text: string, run: string): boolean {
  if (runsOf(text).some((own) => plainRun(own) === plainRun(run))) return true;
  if (/^\p{L}{3}/u.test(run) && runsOf(text).some((own) => plainRun(own).startsWith(plainRun(run)))) return true;
  if (/^\d{3}/.test(run)) return text.includes(run);
  return /^\p{Lu}+$/u.test(run) && initialsOf(text).includes(run);
}
