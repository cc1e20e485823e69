import type { DateOrder } from '../recipe/fields.ts';
import { timeAfter } from './clock-time.ts';
import type { DateParts } from './date-parts.ts';
import { IN_NAMES, readingsOf } from './spellings.ts';

export interface FoundDate {
  start: number;
  /** After the time, if there is one. */
  end: number;
  /** More than one if the date reads both ways. */
  readings: DateParts[];
}

export interface DateHints {
  order?: DateOrder;
  /** Take four digits after the date for a time, and not for a serial number. */
  expectTime?: boolean;
}

/** The date, with its time, that stands in a name. Of several, the first in the surest spelling. */
export function findDate(text: string, { order, expectTime = false }: DateHints = {}): FoundDate | undefined {
  for (const spelling of IN_NAMES) {
    spelling.lastIndex = 0;
    for (let match = spelling.exec(text); match; match = spelling.exec(text)) {
      const readings = readingsOf(match, order);
      const { index: start } = match;
      const end = spelling.lastIndex;
      spelling.lastIndex = start + 1;
      if (readings.length === 0) continue;

      const clock = readings[0].day === undefined ? undefined : timeAfter(text, end);
      if (clock && (expectTime || !clock.doubtful)) {
        return { start, end: clock.end, readings: readings.map((date) => ({ ...date, time: clock.time })) };
      }
      const startsLongerNumber = /^\d\d$/.test(text.slice(end - 1, end + 1));
      if (clock || !startsLongerNumber) return { start, end, readings };
    }
  }
  return undefined;
}
