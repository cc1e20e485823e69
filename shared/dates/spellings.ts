import type { DateOrder } from '../recipe/fields.ts';
import { type DateParts, isRealDate } from './date-parts.ts';
import { MONTH_PATTERN, monthNumber } from './months.ts';

const YEAR = String.raw`(?<year>(?:1[89]|20)\d\d)`;
const ANY_YEAR = String.raw`(?<year>[1-9]\d{3})`;
const SHORT_YEAR = String.raw`(?<year>\d\d)`;
const MONTH_NAME = String.raw`(?<!\p{L})(?<month>${MONTH_PATTERN})(?!\p{L})`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er)?`;
const GAP = String.raw`(?:\s(?:of|de)\s|[.,]\s|[-_./,\s])?`;
const DAY_AND_MONTH = String.raw`(?<first>\d\d?)(?<mark>[-_./\s]|\.\s)(?<second>\d\d?)\k<mark>`;

/** Sources of regular expressions, the surest first. `first` and `second` are a day and a month in either order. */
function spellings(year: string): string[] {
  return [
    String.raw`${year}(?<mark>[-_./:\s])(?<month>\d\d?)\k<mark>(?<day>\d\d?)(?!\d)`,
    String.raw`${year}年(?<month>\d\d?)月(?:(?<day>\d\d?)日)?`,
    String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)(?=(?:\d{4}|\d{6}|\d{9})?(?!\d))`,
    String.raw`${DAY_AND_MONTH}${year}(?!\d)`,
    String.raw`${MONTH_NAME}${GAP}${DAY}(?!\d)${GAP}${year}(?!\d)`,
    String.raw`${DAY}${GAP}${MONTH_NAME}${GAP}${year}(?!\d)`,
    String.raw`${year}${GAP}${MONTH_NAME}${GAP}${DAY}(?!\d)`,
    String.raw`(?<first>\d\d)(?<second>\d\d)${YEAR}(?!\d)`,
    String.raw`(?<day>\d\d?)(?<mark>[-/]?)${MONTH_NAME}\k<mark>${SHORT_YEAR}(?!\d)`,
    String.raw`${MONTH_NAME}${GAP}${year}(?!\d)`,
    String.raw`${YEAR}[-_./](?<month>\d\d)(?![-_./]?\d)`,
    String.raw`(?<!\d[-_./])(?<month>\d\d)[-_./]${YEAR}(?!\d)`,
    `${YEAR}${GAP}${MONTH_NAME}`,
  ];
}

/** In a name, other numbers stand nearby, and `v1.2.10` is no date. */
export const IN_NAMES = [
  ...spellings(YEAR),
  String.raw`${MONTH_NAME}${GAP}${DAY}(?!\d)`,
  `${DAY}${GAP}${MONTH_NAME}`,
  String.raw`(?<!\d[-.]|v)(?<first>\d\d)(?<mark>[-.])(?<second>\d\d)\k<mark>${SHORT_YEAR}(?![-.]?\d)`,
].map((source) => new RegExp(String.raw`(?<!\d)${source}`, 'giu'));

/** A cell is expected to be a date, so it may be written more freely. */
export const IN_CELLS = [
  ...spellings(ANY_YEAR),
  String.raw`${DAY_AND_MONTH}${SHORT_YEAR}(?!\d)`,
  String.raw`${DAY}${GAP}${MONTH_NAME}${GAP}${SHORT_YEAR}(?![\d:])`,
  String.raw`${MONTH_NAME}${GAP}${DAY},\s${SHORT_YEAR}(?![\d:])`,
].map((source) => new RegExp(`^${source}`, 'iu'));

/** Where POSIX draws the line. */
const LAST_POSIX_YEAR = 2068;

function fullYear(digits: string, lastYear: number): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year + (year + 2000 <= lastYear ? 2000 : 1900);
}

/** The real dates that a match of a spelling can stand for: none, one, or several if it is ambiguous. */
export function readingsOf(match: RegExpMatchArray, order?: DateOrder, lastYear = LAST_POSIX_YEAR): DateParts[] {
  const { year: yearDigits, month, day, first, second, mark } = match.groups as Partial<Record<string, string>>;
  const year = yearDigits === undefined ? undefined : fullYear(yearDigits, lastYear);
  if (month !== undefined) {
    return [{ year, month: monthNumber(month), day: day === undefined ? undefined : Number(day) }].filter(isRealDate);
  }
  const dmy = { year, month: Number(second), day: Number(first) };
  const mdy = { year, month: Number(first), day: Number(second) };
  const readings = (order === 'mdy' ? [mdy, dmy] : [dmy, mdy]).filter(isRealDate);
  if (order) return readings.slice(0, 1);
  if (dmy.day === dmy.month) readings.length = Math.min(readings.length, 1);
  const mayStartWithYear = mark === '-' && first?.length === 2 && yearDigits?.length === 2 && first !== yearDigits;
  if (!mayStartWithYear) return readings;
  return [...readings, { year: fullYear(first, lastYear), month: Number(second), day: Number(yearDigits) }].filter(
    isRealDate,
  );
}
