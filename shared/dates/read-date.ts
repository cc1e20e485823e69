import type { DateOrder } from '../recipe/fields.ts';
import { timeAfter } from './clock-time.ts';
import { wallTime } from './date-parts.ts';
import { IN_CELLS, readingsOf } from './spellings.ts';

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]?\s+/i;
const AFTER_TIME = /^(?<fraction>[.,]\d+)?\s?(?:Z|UTC|GMT)?(?:(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?)?$/i;

/** Milliseconds to add for a fraction of a second and a time zone; undefined if the text is anything else. */
function adjustmentFor(rest: string): number | undefined {
  const groups = AFTER_TIME.exec(rest)?.groups;
  if (!groups) return undefined;
  const { fraction = '0', sign, hours = 0, minutes = 0 } = groups;
  const zone = (Number(hours) * 60 + Number(minutes)) * 60_000;
  return Number(fraction.replace(',', '.')) * 1000 + (sign === '-' ? zone : -zone);
}

/** Reads a text that is a date and nothing else. `time` is in milliseconds, in UTC unless the text names a zone. */
export function readDate(text: string, order?: DateOrder): { time: number } | 'ambiguous' | undefined {
  const bare = text.trim().replace(WEEKDAY, '');
  for (const spelling of IN_CELLS) {
    const match = spelling.exec(bare);
    if (!match) continue;
    const readings = readingsOf(match, order);
    if (readings.length === 0) continue;
    const clock = timeAfter(bare, match[0].length);
    if (!clock && match[0].length < bare.length) continue;
    const adjustment = clock ? adjustmentFor(bare.slice(clock.end)) : 0;
    if (adjustment === undefined) continue;
    return readings.length > 1 ? 'ambiguous' : { time: wallTime({ ...readings[0], time: clock?.time }) + adjustment };
  }
  return undefined;
}
