// In the CSV copy of a sheet, a number's value follows the text that Excel shows for it, within the same cell. So it
// goes wherever the cell goes and is lost when the cell is edited. Decoding drops it, so only those who ask see it.

/** UTF-8 with such values. */
export const SHEET_ENCODING = 'x-sheet';

/** A noncharacter, which Unicode leaves to programs for their own use. */
const MARK = '\uFDD0';
const VALUES = /\uFDD0(?:t|[ndND][-+.\dE]+)/g;
const TEXT_MARK = `${MARK}t`;
const LOOKS_TYPED = /^(?:-?\d[\d.,]*|TRUE|FALSE)$/;

export interface CellValue {
  /** Of a date, its serial number from 1900. Of a time of day, the fraction of a day. */
  number: number;
  /** Of a date: milliseconds since 1970, as if in UTC. */
  time?: number;
  /** What the cell is compared by, where its shown text hides part of the value. */
  key?: string;
}

export interface SavedValue {
  /** With a decimal point, and no more digits than Excel has. */
  digits: string;
  isDate: boolean;
  isPartlyHidden: boolean;
}

const DAY_MS = 86_400_000;
export const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900 that never was, so earlier days are one lower. */
export const SERIAL_OF_MARCH_1900 = 61;

export function timeOfSerial(serial: number): number {
  const days = serial >= 0 && serial < SERIAL_OF_MARCH_1900 ? serial + 1 : serial;
  return Math.round((days - SERIAL_OF_1970) * DAY_MS);
}

/** A cell of a sheet's copy, before it is quoted. */
export function withValue(shown: string, value: SavedValue | undefined): string {
  if (!value) return shown.includes(MARK) ? shown.replaceAll(MARK, '') : shown;
  const kind = value.isDate ? 'd' : 'n';
  return shown + MARK + (value.isPartlyHidden ? kind.toUpperCase() : kind) + value.digits;
}

/** The same for a cell of text, which is marked where it could be taken for a number. */
export const asText = (text: string): string =>
  LOOKS_TYPED.test(text) ? text + TEXT_MARK : withValue(text, undefined);

export const isMarkedAsText = (written: string): boolean => written.includes(TEXT_MARK);

export const withoutValues = (text: string): string => (text.includes(MARK) ? text.replace(VALUES, '') : text);

/** The value in a cell of a sheet's copy, as it is written there. */
export function valueIn(written: string): CellValue | undefined {
  const at = written.lastIndexOf(MARK);
  if (at < 0 || written[at + 1] === 't') return undefined;
  const kind = written[at + 1];
  const digits = written.slice(at + 2, written.endsWith('"') ? -1 : undefined);
  const number = Number(digits);
  if (kind === 'n' || kind === 'N') return { number, key: kind === 'N' ? digits : undefined };
  const time = timeOfSerial(number);
  return { number, time, key: kind === 'D' ? isoText(time) : undefined };
}

/** Such as `2024-02-29` or `2024-02-29 09:30:00`. */
const isoText = (time: number): string =>
  new Date(time)
    .toISOString()
    .replace(/(T00:00:00)?\.000Z|Z/, '')
    .replace('T', ' ');
