import { readDate } from '../../../../shared/dates/read-date.ts';
import { DIFFERENT, FAINT, type Level, PART, SAME, TYPO, VARIANT } from './levels.ts';
import { digitsOf, withinSlips } from './text.ts';

/** Eight digits that end in a year, such as 19051990, are not. */
export const YEAR_FIRST = /^(?:\d{4}-\d\d-\d\d|(?:1[5-9]|20)\d\d(?!19|20)\d{4})$/;

/** As yyyymmdd. A date that cannot be, such as 31 February, keeps its digits: it is a slip for one that can. */
export function readDay(text: string): string {
  const date = YEAR_FIRST.test(text) ? undefined : readDate(text, 'dmy');
  if (typeof date === 'object') return digitsOf(new Date(date.time).toISOString().slice(0, 10));
  return digitsOf(text.replace(/^(\d\d)\D(\d\d)\D(\d{4})$/, '$3$2$1'));
}

/** Two digits for a year leave its century a guess. */
const withoutCentury = (day: string): string => day.slice(2);

export function compareDays(a: string, b: string): Level {
  if (a === b) return a.length > 4 ? SAME : PART;
  if (a.length === 4 || b.length === 4) return a.startsWith(b) || b.startsWith(a) ? PART : DIFFERENT;
  // Which of 03/04 is the month is not known, so either will do.
  const isTurned = a.slice(2, 4) + a.slice(6) + a.slice(4, 6) === withoutCentury(b);
  if (isTurned || withoutCentury(a) === withoutCentury(b)) return VARIANT;
  if (withinSlips(a, b, 1)) return TYPO;
  return withinSlips(a, b, 2) ? FAINT : DIFFERENT;
}
