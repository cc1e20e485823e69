import { format } from 'date-fns/format';
import { ProblemError } from '../problems.ts';
import type { DateParts } from './date-parts.ts';

export type FullDate = DateParts & { year: number };
type Writer = (date: FullDate) => string;

export interface DateFormat {
  write: Writer;
  showsDay: boolean;
  showsTime: boolean;
}

const TOKEN = /'(?:[^']|'')*'?|do|([a-zA-Z])\1*|[^a-zA-Z']+/g;
const NOON = 12;

// Times are not left to date-fns, which would move one that falls in the hour skipped for summer time.
// `YYYY` and `DD` mean something else to Unicode, but never to a person who names files.
const NUMBERS: Partial<Record<string, (date: FullDate) => number>> = {
  y: ({ year }) => year,
  Y: ({ year }) => year,
  M: ({ month }) => month,
  d: ({ day }) => day ?? 1,
  D: ({ day }) => day ?? 1,
  H: ({ time }) => time?.hour ?? 0,
  h: ({ time }) => (time?.hour ?? 0) % NOON || NOON,
  m: ({ time }) => time?.minute ?? 0,
  s: ({ time }) => time?.second ?? 0,
};

function writerFor(token: string, pattern: string): Writer {
  if (token.startsWith("'")) return () => (token === "''" ? "'" : token.replace(/^'|'$/g, '').replaceAll("''", "'"));
  if (token === 'T' || !/^[a-z]/i.test(token)) return () => token;
  if (token === 'a') return ({ time }) => ((time?.hour ?? 0) < NOON ? 'AM' : 'PM');
  if (/^(?:yy|YY)$/.test(token)) return ({ year }) => String(year).slice(-2);
  if (/^(?:do|M{3,5}|[LEQwIR]+)$/.test(token)) {
    return ({ year, month, day = 1 }) => format(new Date(year, month - 1, day, NOON), token);
  }
  const number = NUMBERS[token[0]];
  if (number) return (date) => String(number(date)).padStart(token.length, '0');
  throw new ProblemError(
    'invalid-recipe',
    `“${token}” means nothing in the date format “${pattern}”. Use yyyy, MM, dd, HH, mm and ss, and put words in single quotes.`,
  );
}

/** Prepares a pattern of Unicode date symbols, such as `yyyy-MM-dd HHmm`. */
export function dateFormat(pattern: string): DateFormat {
  const tokens = pattern.match(TOKEN) ?? [];
  const writers = tokens.map((token) => writerFor(token, pattern));
  return {
    write: (date) => writers.reduce((text, write) => text + write(date), ''),
    showsDay: tokens.some((token) => /^[dDEwI]/.test(token)),
    showsTime: tokens.some((token) => /^[Hhmsa]/.test(token)),
  };
}
