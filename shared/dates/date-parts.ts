export interface ClockTime {
  hour: number;
  minute: number;
  second: number;
}

/** A date as it is written, in no time zone. Months and days count from 1. */
export interface DateParts {
  year?: number;
  month: number;
  day?: number;
  time?: ClockTime;
}

const LEAP_YEAR = 2000;

export function isRealDate({ year = LEAP_YEAR, month, day = 1 }: DateParts): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false;
  return day <= 28 || day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Milliseconds of the date's first moment, read as if it were in UTC, so that no change of the clocks can shift it. */
export function wallTime({ year = LEAP_YEAR, month, day = 1, time }: DateParts): number {
  return Date.UTC(year, month - 1, day, time?.hour ?? 0, time?.minute ?? 0, time?.second ?? 0);
}

/** What this computer's clock showed at a moment. */
export function localParts(milliseconds: number): Required<DateParts> {
  const date = new Date(milliseconds);
  const time = { hour: date.getHours(), minute: date.getMinutes(), second: date.getSeconds() };
  return { year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate(), time };
}
