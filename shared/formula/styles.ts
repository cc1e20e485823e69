import { isRealDate } from '../dates/date-parts.ts';
import { findDate } from '../dates/find-date.ts';
import { dateFormat, type FullDate } from '../dates/format-date.ts';
import { monthNumber } from '../dates/months.ts';
import type { Style } from '../recipe/formula.ts';

type Order = NonNullable<Style['date']>['order'];

const FIRST_LETTER = /(?<![\p{L}\p{M}\p{N}]|[\p{L}\p{M}]['’])\p{L}/gu;
const HUMP = /(?<=\p{Ll})(?=\p{Lu}|\d)|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu;
const GAPS = { spaces: /[\s_]+/u, all: /[^\p{L}\p{M}\p{N}]+/u };
/** Letters that are not a plain one with an accent. */
const OWN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'Ae',
  œ: 'oe',
  Œ: 'Oe',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
  đ: 'd',
  Đ: 'D',
  ð: 'd',
  þ: 'th',
  Þ: 'Th',
  ı: 'i',
};
const LAST_SHORT_YEAR = 68;
/** A month's name alone is only ever written as a month. */
const ANY_YEAR = 2000;

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();
const title = (text: string): string => lower(text).replace(FIRST_LETTER, upper);

export const CASES = {
  lower,
  upper,
  title,
  sentence: (text: string): string => lower(text).replace(/\p{L}/u, upper),
  camel: (text: string): string => title(text).replace(/\p{L}/u, lower),
};

export const withoutAccents = (text: string, isGerman = false): string =>
  text
    .normalize('NFD')
    .replace(/([aou])\u0308/gi, isGerman ? '$1e' : '$1')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .replace(/[^ -~]/g, (letter) => OWN_LETTERS[letter] ?? letter)
    .normalize('NFC');

export const initialsOf = (text: string): string => text.match(FIRST_LETTER)?.join('') ?? '';

/** Reads what is known to be a date, so it may be as short as 140324, Apr 23 or May. */
export function dateFrom(text: string, order: Order): FullDate | undefined {
  const parts = /^(\d\d)(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+|\p{L}+/gu) ?? [];
  const numbers = parts.map(monthNumber);
  const yearOf = (year: number): number => (year > 99 ? year : year + (year > LAST_SHORT_YEAR ? 1900 : 2000));
  const real = (date: FullDate): FullDate | undefined =>
    isRealDate(date) && !Number.isNaN(date.year) ? date : undefined;
  if (parts.length === 3 && /^\d\d?$/.test(parts[0]) && /^\d+$/.test(parts.join(''))) {
    const [day, month, year] = [...'dmy'].map((field) => numbers[order.indexOf(field)]);
    return real({ year: yearOf(year), month, day });
  }
  if (/^\p{L}+(?:\W?\d\d)?$/u.test(text))
    return real({ year: parts[1] ? yearOf(numbers[1]) : ANY_YEAR, month: numbers[0] });
  const found = findDate(text, { order: order === 'mdy' ? 'mdy' : 'dmy', expectTime: true });
  const date = found?.start === 0 && found.end === text.length ? found.readings[0] : undefined;
  return date?.year === undefined ? undefined : { ...date, year: date.year };
}

type Edit = (text: string) => string | undefined;

function editsOf(style: Style): (Edit | false | undefined)[] {
  const { characters, date, digits, humps, initials, accents, join } = style;
  const format = date && dateFormat(date.format);
  return [
    characters &&
      ((text) => {
        const [all, [first, count]] = [[...text], characters];
        const kept = all.slice(first > 0 ? first - 1 : first).slice(0, count);
        return kept.length === count ? kept.join('') : undefined;
      }),
    date &&
      ((text) => {
        const read = dateFrom(text, date.order);
        // Nothing is made up for a date that lacks what the format shows.
        const lacks =
          (format?.showsDay && !read?.day) ||
          (format?.showsTime && !read?.time) ||
          (/y/.test(date.format) && !/\d/.test(text));
        return read && !lacks ? format?.write(read) : undefined;
      }),
    digits !== undefined &&
      ((text) => (/^\d+$/.test(text) ? text.replace(/^0+(?=.)/, '').padStart(digits, '0') : undefined)),
    humps && ((text) => text.replace(HUMP, ' ')),
    initials && initialsOf,
    accents && ((text) => withoutAccents(text, accents === 'german')),
    style.case && CASES[style.case],
    join && ((text) => text.split(GAPS[join.gaps]).filter(Boolean).join(join.with)),
  ];
}

/** The result is undefined for a text that cannot be written so, or that leaves nothing. */
export function styler(style: Style): Edit {
  const edits = editsOf(style).filter((edit) => typeof edit === 'function');
  return (text) =>
    edits.reduce<string | undefined>((edited, edit) => (edited ? edit(edited) : undefined), text) || undefined;
}
