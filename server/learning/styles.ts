import { dateFormat } from '../../shared/dates/format-date.ts';
import { dateFrom, initialsOf, styler, withoutAccents } from '../../shared/formula/styles.ts';
import type { Style } from '../../shared/recipe/formula.ts';
import { formatsIn, isInsideWord } from './date-formats.ts';

export interface Styling {
  style: Style;
  cost: number;
}

const option = (style: Style, cost: number): Styling => ({ style, cost });
const PLAIN = option({}, 0);
const CASES = [
  ...(['lower', 'upper', 'title'] as const).map((to) => option({ case: to }, 1.5)),
  option({ case: 'sentence' }, 2),
  option({ case: 'camel' }, 2.5),
];
const ACCENTS = [option({ accents: 'drop' }, 1.5), option({ accents: 'german' }, 2)];
const JOINS = ['', ' ', '_', '-', '.'].flatMap((joiner) => [
  option({ join: { gaps: 'spaces', with: joiner } }, 1.8),
  option({ join: { gaps: 'all', with: joiner } }, 2),
]);
const MOST_SLICED = 40;

const skeletonOf = (text: string, isGerman = false): string =>
  withoutAccents(text, isGerman)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const combined = (...choices: Styling[][]): Styling[] =>
  choices.reduce((all, options) =>
    all.flatMap((one) =>
      [PLAIN, ...options].map((other) => option({ ...one.style, ...other.style }, one.cost + other.cost)),
    ),
  );

const REWRITINGS = combined([PLAIN], [option({ humps: true }, 2)], ACCENTS, CASES, JOINS);
const RECASINGS = combined([PLAIN], CASES.slice(0, 3));

function* dates(text: string, wanted: string): Generator<Styling> {
  for (const [rank, order] of (['dmy', 'mdy', 'ymd'] as const).entries()) {
    const date = dateFrom(text, order);
    if (!date) continue;
    const cost = 1 + rank * 0.1 + (/^\d{6}$/.test(text) ? 1 : 0);
    const alone = /\d/.test(text)
      ? formatsIn(wanted, date)
      : ['MM', 'M', 'MMM', 'MMMM'].map((format) => ({ format, rarity: 1, fields: 1 }));
    for (const { format, rarity, fields } of alone) {
      if (wanted.includes(dateFormat(format).write(date)))
        yield option({ date: { format, order } }, cost + rarity + (fields === 1 ? 2 : 0));
    }
  }
}

function* slices(text: string, skeleton: string): Generator<Styling> {
  const all = [...text];
  const isDigits = /^\d+$/.test(text);
  for (let count = 1; count < Math.min(all.length, MOST_SLICED); count++) {
    const inner = isDigits && count > 1 ? all.slice(count + 1).map((_, at) => at + 2) : [];
    for (const first of [1, -count, ...inner]) {
      const kept = all
        .slice(first > 0 ? first - 1 : first)
        .slice(0, count)
        .join('');
      if (!/^[\p{L}\p{N}]+$/u.test(kept) || !skeleton.includes(skeletonOf(kept))) continue;
      const cost = first === 1 && count === 1 && !isDigits ? 2 : first === 1 ? 3.5 : first < 0 ? 4 : 4.5;
      // That a word has three letters is mostly chance.
      const isChance = count > 1 && !isInsideWord(text, first === 1 ? count : text.length - count) && !isDigits;
      yield* combined(
        [option({ characters: [first, count] }, cost + (isChance ? 4 : 0))],
        isDigits ? [] : CASES.slice(0, 2),
      );
    }
  }
}

/** Gives the ways to write a part so that it stands in `wanted`. */
export function stylingsFor(wanted: string): (text: string) => Styling[] {
  const skeleton = skeletonOf(wanted);
  const widths = [...new Set(wanted.match(/(?<!\d)0\d+/g)?.map(({ length }) => length)), 1, 2, 3, 4];
  function* all(text: string): Generator<Styling> {
    const own = skeletonOf(text);
    if (own === '') return;
    if (skeleton.includes(own) || skeleton.includes(skeletonOf(text, true)))
      yield* /\p{L}/u.test(text) ? REWRITINGS : combined([PLAIN], JOINS);
    if (/^\d+$/.test(text)) for (const digits of new Set(widths)) yield option({ digits }, 1.5 + digits / 100);
    const initials = initialsOf(text);
    if (initials.length > 1 && skeleton.includes(skeletonOf(initials))) {
      for (const { style, cost } of RECASINGS) yield option({ initials: true, ...style }, 2.5 + cost);
    }
    yield* dates(text, wanted);
    yield* slices(text, skeleton);
  }
  return (text) => [...all(text)].filter(({ style }) => wanted.includes(styler(style)(text) ?? '\0'));
}

/** Whether each part of a style shows in some example. One that does not is a mere whim. */
export function isShown(style: Style, texts: string[]): boolean {
  const results = (used: Style): string => JSON.stringify(texts.map(styler(used)));
  return Object.keys(style).every((part) => results({ ...style, [part]: undefined }) !== results(style));
}
