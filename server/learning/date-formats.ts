import { dateFormat, type FullDate } from '../../shared/dates/format-date.ts';

export interface WrittenDate {
  format: string;
  start: number;
  end: number;
  /** How many of year, month, day, hour and so on it shows. */
  fields: number;
  /** Higher for a less usual way to write it. */
  rarity: number;
}

// The usual comes first in each.
const SYMBOLS: Record<string, string[]> = {
  y: ['yyyy', 'yy'],
  M: ['MM', 'MMM', 'MMMM', 'M'],
  d: ['dd', 'd', 'do'],
  H: ['HH', 'H'],
  h: ['h', 'hh'],
  m: ['mm'],
  s: ['ss'],
  a: ['a'],
};
const DAYS = ['yMd', 'dMy', 'Mdy'];
const TIMES = ['Hms', 'Hm', 'hmsa', 'hma'];
const ORDERS = [...DAYS, 'yM', 'My', 'Md', 'dM', 'y', ...DAYS.flatMap((day) => TIMES.map((time) => day + time))];
const STILTED = 3.2;
const BETWEEN = /^(?:[-_.,; ]{1,3}(?:at )?|[Thm](?=\d))?/;
const WRITERS = Object.values(SYMBOLS)
  .flat()
  .map((symbol) => [symbol, dateFormat(symbol).write] as const);

/** Whether a position lies between two letters or two digits. */
export function isInsideWord(text: string, at: number): boolean {
  return at > 0 && /^(?:\p{L}{2}|\p{N}{2})$/u.test(text.slice(at - 1, at + 1));
}

function* extended(so: WrittenDate, order: string, text: string, values: Map<string, string>): Generator<WrittenDate> {
  if (so.fields === order.length) {
    if (!isInsideWord(text, so.end)) yield so;
    return;
  }
  const between = so.fields === 0 ? '' : (BETWEEN.exec(text.slice(so.end))?.[0] ?? '');
  const format = so.format + between.replace(/[a-z]+/g, "'$&'");
  const field = order[so.fields];
  for (const [rank, symbol] of SYMBOLS[field].entries()) {
    const value = values.get(symbol) ?? '';
    const at = so.end + between.length;
    if (!text.startsWith(value, at)) continue;
    const rarity = so.rarity + rank * 0.1;
    yield* extended(
      { ...so, format: format + symbol, end: at + value.length, fields: so.fields + 1, rarity },
      order,
      text,
      values,
    );
  }
}

/** The formats in which a date stands in a text. Only the fullest are given. */
export function formatsIn(text: string, date: FullDate): WrittenDate[] {
  const values = new Map(WRITERS.map(([symbol, write]) => [symbol, write(date)]));
  const orders = ORDERS.filter((order) => (date.time || order.length <= 3) && (date.day || !order.includes('d')));
  const found: WrittenDate[] = [];
  for (let start = 0; start < text.length; start++) {
    if (isInsideWord(text, start)) continue;
    for (const [rank, order] of orders.entries()) {
      found.push(...extended({ format: '', start, end: start, fields: 0, rarity: rank * 0.01 }, order, text, values));
    }
  }
  const most = Math.max(...found.map(({ fields }) => fields));
  // Next to a month's name, people write the 7th as 7 and not as 07. Among numbers it is the other way round.
  const isStilted = (format: string): boolean =>
    /dd MMM|MMM dd|(?<!H)H(?!H)|(?<!M)M(?!M)/.test(format) || (!format.includes('MMM') && /(?<!d)d(?!d)/.test(format));
  return found
    .filter(({ fields, format }) => fields === most && format !== 'yy')
    .map((date) => ({ ...date, rarity: date.rarity + (isStilted(date.format) ? STILTED : 0) }));
}
