import { type DateParts, localParts } from '../../../shared/dates/date-parts.ts';
import { findDate } from '../../../shared/dates/find-date.ts';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import { formatsIn } from '../../learning/date-formats.ts';
import { type Gap, type Guess, RULE } from './guess.ts';

const MOST_DIGITS = 9;

/** An example such as 23.04.2021 also tells how to read the 03.04.2021 in another name. */
function* readings(stem: string, expectTime: boolean): Generator<{ date: DateParts; order?: DateOrder }> {
  for (const order of ['dmy', 'mdy'] as const) {
    const found = findDate(stem, { order, expectTime });
    if (!found) return;
    const [date] = found.readings;
    const text = stem.slice(found.start, found.end);
    const first = /^(\d\d?)(?:[-_. ]+\d\d?[-_. ]|\d\d(?:19|20)\d\d)/.exec(text)?.[1];
    if (first === undefined) {
      yield { date };
      return;
    }
    if (Number(first) === (order === 'dmy' ? date.day : date.month)) yield { date, order };
  }
}

export function* dates({ from, to, name }: Gap): Generator<Guess> {
  const fileYear = localParts(name.file.stamp.mtimeMs).year;
  const typedYears = (to.match(/(?<!\d)(?:19|20)\d\d/g) ?? []).map(Number).filter((year) => year !== fileYear);
  const finds = (stem: string): boolean => findDate(stem) !== undefined;
  for (const { date, order } of readings(from, true)) {
    for (const year of date.year === undefined ? [undefined, ...typedYears] : [undefined]) {
      for (const { format, fields, rarity } of formatsIn(to, { ...date, year: date.year ?? year ?? fileYear })) {
        const cost = RULE - 1 + rarity + (fields === 1 ? 3 : 0);
        const rule = { rule: 'date', format, ...(year && { year }), ...(order && { order }) } as const;
        yield { rule: { ...rule, keepText: true }, cost, finds };
        yield { rule: { ...rule, keepText: false }, cost: cost + 1, finds };
      }
    }
  }
}

export function* counts({ from, to }: Gap): Generator<Guess> {
  const old = from.match(/\d+/g)?.at(-1);
  if (old === undefined || old.length > MOST_DIGITS) return;
  const finds = (stem: string): boolean => /\d/.test(stem);
  for (const digits of new Set(to.match(/\d+/g))) {
    if (digits === old || digits.length > MOST_DIGITS) continue;
    const by = Number(digits) - Number(old);
    // A step of 1 or 100 is meant; a step of -485 is a new numbering.
    const cost = RULE + (by === 0 ? -3 : Math.log2(Number(String(Math.abs(by)).replace(/0+$/, ''))) * 2);
    const misfits = (stem: string): boolean => Number(stem.match(/\d+/g)?.at(-1)) + by < 0;
    if (by !== 0) yield { rule: { rule: 'increment', by }, cost, finds, misfits };
    const width = digits.startsWith('0') ? digits.length : 1;
    yield { rule: { rule: 'increment', by, digits: width }, cost: cost + 1, finds, misfits };
  }
}
