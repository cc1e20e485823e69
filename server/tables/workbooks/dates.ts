import { SERIAL_OF_1970, SERIAL_OF_MARCH_1900 } from '../cell-values.ts';

const DAY_MS = 86_400_000;
/** How much lower a day's serial number is in a workbook that counts from 1904. */
export const DAYS_TO_1904 = 1462;

/** Excel's serial number for a date, a time or both, such as `2024-02-29T13:30:00`. */
export function serialOfIsoDate(text: string, date1904: boolean): number | undefined {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d[\d:.]*)?Z?$/.exec(text) ?? [];
  const days = Date.parse(`${day ?? '1970-01-01'}T${time ?? '00:00'}Z`) / DAY_MS;
  if (!(day || time) || Number.isNaN(days)) return undefined;
  if (!day) return days;
  const serial = days + SERIAL_OF_1970;
  if (date1904) return serial - DAYS_TO_1904;
  return serial >= 1 && serial < SERIAL_OF_MARCH_1900 ? serial - 1 : serial;
}
