import { DIFFERENT, type Level, PART, SAME, TYPO, VARIANT } from './levels.ts';
import { digitsOf, withinSlips } from './text.ts';

const ADDRESS = /[^\s<>,;:()"]+@[^\s<>,;:()"]+/g;
const NO_ADDRESS = /^(?:no-?e?-?mail|none|na|unknown|no-?reply|test)@/;

export function readEmails(text: string): string[] {
  // One that lacks its @ may still be a slip for another row's.
  const addresses = text.match(ADDRESS) ?? (/^\S+\.\S+$/.test(text) ? [text] : []);
  return addresses.filter((address) => !NO_ADDRESS.test(address));
}

const mailboxOf = (address: string): string => address.slice(0, Math.max(0, address.indexOf('@')));
const withoutTag = (address: string): string => address.replace(/\+[^@]*|\.(?=.*@)/g, '');

export function compareEmails(a: string, b: string): Level {
  if (a === b) return SAME;
  if (a[0] !== b[0] && a[1] !== b[1] && a[0] !== b[1] && a[1] !== b[0]) return DIFFERENT;
  const [boxA, boxB] = [mailboxOf(a), mailboxOf(b)];
  if (boxA === boxB) return withinSlips(a, b, 2) ? TYPO : PART;
  // Namesakes get jsmith and jsmith2, and a couple jsmith and msmith.
  if (withinSlips(a, b, 1) && a[0] === b[0] && digitsOf(a) === digitsOf(b)) return TYPO;
  const mayBeTagged = a.includes('+') || b.includes('+') || withinSlips(a, b, 2);
  return mayBeTagged && withoutTag(a) === withoutTag(b) ? VARIANT : DIFFERENT;
}

/** A number's last digits are the same with or without a country code and a leading zero. */
const PHONE_DIGITS = 9;
const LOCAL_DIGITS = 6;

export function readPhones(text: string): string[] {
  // Excel shows a long number as 4.47946E+11, and its digits are then lost.
  if (/\de\+\d/.test(text)) return [];
  return text
    .replace(/\(0\)|(?:ext?|x|#)\.?\s*\d{1,5}\b|\.0$/g, '')
    .split(/[;,]|\bor\b|(?<=\d{4}.{4,})\/(?=.{8})/)
    .map((number) => digitsOf(number).replace(/^0+/, '').slice(-PHONE_DIGITS))
    .filter((digits) => digits.length >= LOCAL_DIGITS && !/^(\d)\1+$|^123456789?$|^234567890$/.test(digits));
}

export function comparePhones(a: string, b: string): Level {
  if (a === b) return SAME;
  if (a.endsWith(b) || b.endsWith(a)) return VARIANT;
  return withinSlips(a, b, 1) ? TYPO : DIFFERENT;
}
