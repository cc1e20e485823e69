import type { DateOrder } from '../recipe/fields.ts';
import { bareValue } from '../values/bare-value.ts';
import { timeAfter } from './clock-time.ts';
import { type DateParts, isRealDate, wallTime } from './date-parts.ts';
import { IN_CELLS, readingsOf } from './spellings.ts';
import { zoneMinutes } from './zones.ts';

export interface CellDate {
  /** In milliseconds, in UTC unless the text names a zone. */
  time: number;
  /** As it is written, whatever its zone. */
  parts: DateParts & { year: number };
  hasShortYear?: boolean;
}

const LONGEST = 100;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]?\s+/i;
/** As Java and Unix write it: `Jan 9 11:05:00 PST 2023`. */
const YEAR_LAST = /^([a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d.*) (\d{4})$/i;
const ISO_DAY = /^([1-9]\d{3})-(\d\d)-(\d\d)$/;
const SERIAL = /^[1-9]\d{4}(?:[.,]\d+)?$/;
const SERIAL_OF_1970 = 25_569;
const DAY_SECONDS = 86_400;
/** A year of two digits is more likely a birth than a day further ahead than this. */
export const LAST_SHORT_YEAR: number = new Date().getFullYear() + 15;

/** Excel counts days, and a fraction is the time of day. */
const serialDate = (text: string): CellDate =>
  dateAt((Number(text.replace(',', '.')) - SERIAL_OF_1970) * DAY_SECONDS * 1000);

/** The date of a moment in UTC, to the second. */
export function dateAt(milliseconds: number): CellDate {
  const seconds = Math.round(milliseconds / 1000);
  const date = new Date(seconds * 1000);
  const clock = { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
  const day = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  return { time: date.getTime(), parts: { ...day, time: seconds % DAY_SECONDS === 0 ? undefined : clock } };
}

/** Milliseconds to add for a fraction of a second and a time zone; undefined if the text is anything else. */
function adjustmentFor(rest: string): number | undefined {
  const [fraction = ''] = /^[.,]\d+/.exec(rest) ?? [];
  const zone = zoneMinutes(rest.slice(fraction.length).trim());
  return zone === undefined ? undefined : Number(fraction.replace(',', '.')) * 1000 - zone * 60_000;
}

/** Reads a text that is a date and nothing else. `order` decides only where the date reads both ways. */
export function readDate(text: string, order?: DateOrder): CellDate | 'ambiguous' | undefined {
  const iso = ISO_DAY.exec(text);
  if (iso) {
    const parts = { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };
    return isRealDate(parts) ? { time: wallTime(parts), parts } : undefined;
  }
  if (text.length > LONGEST) return undefined;
  const bare = bareValue(text).replace(/ +/g, ' ').replace(WEEKDAY, '').replace(YEAR_LAST, '$1 $2 $4 $3');
  if (SERIAL.test(bare)) return serialDate(bare);
  for (const spelling of IN_CELLS) {
    const match = spelling.exec(bare);
    if (!match) continue;
    const readings = readingsOf(match, order, LAST_SHORT_YEAR);
    if (readings.length === 0) continue;
    const clock = timeAfter(bare, match[0].length);
    if (!clock && match[0].length < bare.length) continue;
    const adjustment = clock ? adjustmentFor(bare.slice(clock.end)) : 0;
    if (adjustment === undefined) continue;
    if (readings.length > 1) return 'ambiguous';
    const parts = { ...readings[0], time: clock?.time } as CellDate['parts'];
    return { time: wallTime(parts) + adjustment, parts, hasShortYear: match.groups?.year.length === 2 };
  }
  return undefined;
}

const DAY_AND_MONTH = /^(\d\d?)[-_./ ] ?(\d\d?)[-_./ ] ?\d\d|^(\d\d)(\d\d)\d{4}$/;

/** The order that a text proves, `either` if it is a different date in each, or undefined if it tells nothing. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const match = ISO_DAY.test(text) ? null : DAY_AND_MONTH.exec(bareValue(text).replace(WEEKDAY, ''));
  const date = match ? readDate(text) : undefined;
  if (!match || typeof date !== 'object') return date === 'ambiguous' ? 'either' : undefined;
  const [first, second] = [Number(match[1] ?? match[3]), Number(match[2] ?? match[4])];
  const { day, month } = date.parts;
  if (day === month) return undefined;
  if (first === day && second === month) return 'dmy';
  return first === month && second === day ? 'mdy' : undefined;
}
