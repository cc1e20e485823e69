import { getFormatDateInfo, isValidFormat } from 'numfmt';
import { type SavedValue, timeOfSerial } from '../cell-values.ts';
import { DAYS_TO_1904 } from './dates.ts';
import { codeOf, showGeneral } from './shown-text.ts';
import type { Cell, Workbook } from './workbook.ts';

type ValueOf = (digits: string, shown: string) => SavedValue | undefined;

/** The years that Excel takes two digits for. */
const SHORT_YEARS = { first: 1930, last: 2029 };
const LAST_SERIAL = 2_958_465;
const DAY_MS = 86_400_000;

const numberValue: ValueOf = (digits, shown) => {
  // A long whole number could as well be the text of a phone number, once it is among a text file's cells.
  if (shown === digits) return /\.|\d{10}/.test(digits) ? { digits, isDate: false, isPartlyHidden: false } : undefined;
  const significant = digits.replace(/E.*|\D/g, '').replace(/^0+|0+$/g, '');
  const hidesSign = digits[0] === '-' && !/[-−(]|[CD]R/i.test(shown);
  return { digits, isDate: false, isPartlyHidden: hidesSign || !shown.replace(/\D/g, '').includes(significant) };
};

function valueByFormat(code: string, date1904: boolean): ValueOf {
  const shows = isValidFormat(code) ? getFormatDateInfo(code) : undefined;
  const hasDay = shows?.year || shows?.month || shows?.day;
  if (!shows || !(hasDay || shows.hours || shows.minutes || shows.seconds)) return numberValue;
  const smallestMs = shows.seconds ? 1000 : shows.minutes ? 60_000 : shows.hours ? 3_600_000 : DAY_MS;
  const hasShortYear = !/yyy/i.test(code);
  const isDuration = /\[(h+|m+|s+)\]/i.test(code);
  return (digits, shown) => {
    const number = Number(digits);
    const hidesTime = Math.round(number * DAY_MS) % smallestMs !== 0;
    if (!hasDay && (isDuration || number < 1)) return { digits, isDate: false, isPartlyHidden: hidesTime };
    if (Math.abs(number) > LAST_SERIAL) return numberValue(digits, shown);
    const serial = date1904 ? number + DAYS_TO_1904 : number;
    const date = new Date(timeOfSerial(serial));
    const year = date.getUTCFullYear();
    // Typing `Jan-24` gives the first of the month, so that much is not hidden.
    const isPartlyHidden =
      hidesTime ||
      (!shows.day && date.getUTCDate() > 1) ||
      (!shows.month && date.getUTCMonth() > 0) ||
      !shows.year ||
      (hasShortYear && (year < SHORT_YEARS.first || year > SHORT_YEARS.last));
    return { digits: date1904 ? showGeneral(String(serial)) : digits, isDate: true, isPartlyHidden };
  };
}

/** Gives each cell of a workbook its value, unless the text that is `shown` for it can be read in no other way. */
export function cellValuer({
  numberFormats,
  date1904,
}: Workbook): (cell: Cell, shown: string) => SavedValue | undefined {
  const byStyle: ValueOf[] = [];
  return ({ type, value, style }, shown) => {
    if (type !== 'number') return undefined;
    byStyle[style] ??= valueByFormat(codeOf(numberFormats[style]), date1904);
    return byStyle[style](showGeneral(value), shown);
  };
}
