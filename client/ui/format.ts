import { readAmount, writeAmount } from '../../shared/values/amounts.ts';

// With no locale given, Intl follows the browser's.
const NUMBER = new Intl.NumberFormat();
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
// Lists stand inside English sentences, so their "and" is English too.
const LIST = new Intl.ListFormat('en-GB');
const SIZE_UNITS = ['KB', 'MB', 'GB', 'TB'];

export const formatNumber = (value: number): string => NUMBER.format(value);
export const formatDay = (iso: string): string => DAY.format(new Date(iso));
export const formatMoment = (iso: string): string => MOMENT.format(new Date(iso));

/** A plain number such as -1234.50 in the reader's own marks, with every digit kept. */
export function formatExact(plain: string): string {
  const [, sign, whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(plain) ?? [];
  return whole ? sign + NUMBER.format(BigInt(whole)) + (fraction ? formatNumber(1.5)[1] + fraction : '') : plain;
}

/** “1 file”, “1,204 rows”, “3 entries”. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** “a, b and c”, or “a, b and 7 more” where `total` is more than the names given. */
export function formatList(names: string[], total = names.length): string {
  return LIST.format(total > names.length ? [...names, `${formatNumber(total - names.length)} more`] : names);
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return countOf(bytes, 'byte');
  const power = Math.min(Math.floor(Math.log10(bytes) / 3), SIZE_UNITS.length);
  const size = bytes / 1000 ** power;
  return `${formatNumber(Number(size.toFixed(size < 10 ? 1 : 0)))} ${SIZE_UNITS[power - 1]}`;
}

export function formatTimeLeft(seconds: number): string {
  if (seconds < 5) return 'A few seconds left';
  if (seconds < 55) return `About ${countOf(Math.ceil(seconds / 5) * 5, 'second')} left`;
  if (seconds < 5400) return `About ${countOf(Math.round(seconds / 60), 'minute')} left`;
  return `About ${countOf(Math.round(seconds / 3600), 'hour')} left`;
}

/** Reads 10000 with any locale's thousands separators. “1.5” is not a whole number, and is never read as 15. */
export function parseWholeNumber(text: string): number | undefined {
  const digits = text.trim().replace('−', '-');
  const isWhole = /^-?(\d+|\d{1,3}([.,'’\s]\d{2,3})*[.,'’\s]\d{3})$/.test(digits);
  return isWhole ? Number(digits.replace(/[^\d-]/g, '')) : undefined;
}

/** Reads 1.5 and 1,5 alike. Only `point` can tell whether 1,500 has decimals. */
export function parseNumber(text: string, point = formatNumber(1.5)[1]): number | undefined {
  const signed = /^[-−](?=[\d.,])(.*)/.exec(text.trim());
  const size = signed ? parseNumber(signed[1], point) : undefined;
  if (signed) return size && -size;
  const withBoth =
    /\..*,|,.*\./.test(text) && readAmount(text, text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.');
  if (withBoth) return Number(writeAmount(withBoth));
  const [, whole, mark, decimals] = /^(\d*)([.,])(\d*)$/.exec(text.trim()) ?? [];
  const isGrouped = mark !== point && decimals?.length === 3 && Number(whole) > 0;
  return (whole || decimals) && !isGrouped ? Number(`0${whole}.${decimals}`) : parseWholeNumber(text);
}

/** The last part of a path, with either kind of slash. */
export const baseName = (path: string): string => path.split(/[\\/]/).findLast(Boolean) ?? path;
