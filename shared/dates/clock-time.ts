import type { ClockTime } from './date-parts.ts';

const LEAD = String.raw`(?:\s(?:at|um|à|om|a las|-)\s|,\s|[-_T\s])`;
const HALF = String.raw`[\s_]?(?<half>[ap])(?:m|\.m\.?)(?!\p{L})`;
const SPELLINGS = [
  String.raw`${LEAD}(?<hour>\d\d?)(?:[-_.:\s]?(?<minute>\d\d)(?:[-_.:\s]?(?<second>\d\d))?)?${HALF}`,
  String.raw`${LEAD}(?<hour>\d\d?)(?<mark>[-_.:\s])(?<minute>\d\d)\k<mark>(?<second>\d\d)(?!\d)`,
  String.raw`${LEAD}(?<hour>\d\d?)[:h](?<minute>\d\d)(?:m(?<second>\d\d)s)?(?!\d)`,
  String.raw`${LEAD}?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)(?:\d{3})?(?!\d)`,
  String.raw`${LEAD}?(?<doubtful>)(?<hour>\d\d)[-_.]?(?<minute>\d\d)(?!\d)`,
].map((source) => new RegExp(source, 'iuy'));

export interface FoundTime {
  time: ClockTime;
  end: number;
  /** Four digits, which may as well be a serial number. */
  doubtful: boolean;
}

/** The time of day that directly follows a date ending at `position`. */
export function timeAfter(text: string, position: number): FoundTime | undefined {
  if (position === text.length) return undefined;
  for (const spelling of SPELLINGS) {
    spelling.lastIndex = position;
    const groups = spelling.exec(text)?.groups;
    if (!groups) continue;
    const time = { hour: Number(groups.hour), minute: Number(groups.minute ?? 0), second: Number(groups.second ?? 0) };
    if (time.hour > (groups.half ? 12 : 23) || time.minute > 59 || time.second > 59) continue;
    if (groups.half) time.hour = (time.hour % 12) + (groups.half.toLowerCase() === 'p' ? 12 : 0);
    return { time, end: spelling.lastIndex, doubtful: groups.doubtful !== undefined };
  }
  return undefined;
}
