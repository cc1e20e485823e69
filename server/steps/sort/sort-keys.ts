import { loose } from '../../../shared/loose.ts';
import type { Amount } from '../../../shared/values/amounts.ts';

// A sort key holds a byte in each character, and keys are ordered as their bytes are. None is the start of another, so
// they can be joined, and turned upside down by inverting every byte.

const END = '\0';
const NOT_ASCII = /[^\0-\x7f]/;
const WITHOUT_ACCENT: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', ı: 'i' };

const twoBytes = (number: number): string =>
  String.fromCharCode(Math.min(number, 0xffff) >> 8, Math.min(number, 0xffff) & 0xff);

export function inverted(key: string): string {
  const bytes = Buffer.from(key, 'latin1');
  for (let at = 0; at < bytes.length; at++) bytes[at] ^= 0xff;
  return bytes.toString('latin1');
}

function naturalBytes(text: string): string {
  const bytes = NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
  // A longer number is a larger one.
  const withLengths = (digits: string): string => {
    const significant = digits.replace(/^0+/, '');
    return `0${twoBytes(significant.length)}${significant}`;
  };
  return bytes.replaceAll(END, '\x01').replace(/\d+/g, withLengths);
}

const plainBytes = (text: string): string =>
  naturalBytes(
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .replace(/[ßæœøđðłı]/g, (letter) => WITHOUT_ACCENT[letter]),
  );

/** Natural order, whatever the case. An accent decides only between texts that are otherwise the same. */
export function textKey(cell: string): string {
  const text = loose(cell);
  const key = naturalBytes(text) + END;
  return NOT_ASCII.test(text) ? plainBytes(text) + END + key : key + END;
}

export function numberKey({ isNegative, whole, fraction }: Amount): string {
  const significant = (whole + fraction).replace(/^0+/, '');
  const [digits, exponent] = [significant.replace(/0+$/, ''), significant.length - fraction.length];
  if (digits === '') return '\x02';
  const size = twoBytes(Math.max(0, exponent + 0x8000)) + digits + END;
  return isNegative ? `\x01${inverted(size)}` : `\x03${size}`;
}

const MILLISECONDS_BEFORE_1970 = 10 ** 14;

export const timeKey = (time: number): string => String(Math.round(time) + MILLISECONDS_BEFORE_1970).padStart(16, '0');
